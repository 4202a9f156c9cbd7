ALTER TABLE "quotes" ADD COLUMN "rechecked_method" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "rechecked_catalog" integer DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "concerned" boolean DEFAULT false NOT NULL;--> statement-breakpoint
CREATE INDEX "quotes_recheck_index" ON "quotes" USING btree ("rechecked_method","rechecked_catalog","number") WHERE "quotes"."status" in ('requested', 'changesRequested', 'issued');--> statement-breakpoint
CREATE INDEX "quotes_concerned_index" ON "quotes" USING btree ("number") WHERE "quotes"."concerned";
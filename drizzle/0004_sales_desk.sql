ALTER TYPE "public"."quote_event_kind" ADD VALUE 'attach';--> statement-breakpoint
CREATE TABLE "customer_contacts" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"record_id" uuid NOT NULL,
	"user_id" uuid,
	"name" text NOT NULL,
	"email" text DEFAULT '' NOT NULL,
	"phone" text DEFAULT '' NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "customer_contacts_userId_unique" UNIQUE("user_id")
);
--> statement-breakpoint
CREATE TABLE "customers" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"company" text DEFAULT '' NOT NULL,
	"tax_id" text DEFAULT '' NOT NULL,
	"address" text DEFAULT '' NOT NULL,
	"payment_terms" text DEFAULT '' NOT NULL,
	"freight" text,
	"discount_percent" double precision DEFAULT 0 NOT NULL,
	"search_words" "tsvector" NOT NULL,
	"stamp" uuid DEFAULT gen_random_uuid() NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "quote_attachments" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"quote_id" uuid NOT NULL,
	"name" text NOT NULL,
	"side" text NOT NULL,
	"size_bytes" integer NOT NULL,
	"content" "bytea" NOT NULL,
	"created_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "quote_items" (
	"quote_id" uuid NOT NULL,
	"position" integer NOT NULL,
	"kind" text NOT NULL,
	"code" text NOT NULL,
	"series" text,
	"length_mm" double precision,
	"grade" text,
	"quantity" integer NOT NULL,
	"net_cents" bigint NOT NULL,
	CONSTRAINT "quote_items_quote_id_position_pk" PRIMARY KEY("quote_id","position")
);
--> statement-breakpoint
ALTER TABLE "quote_events" ADD COLUMN "signed_by" text;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "record_id" uuid;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "contact_id" uuid;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "opened_by" text DEFAULT 'customer' NOT NULL;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "original_id" uuid;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "first_issued_at" timestamp with time zone;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "approval_token" text;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "order_number" bigint;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "purchase_order" text;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "chosen_lines" integer[] DEFAULT '{}' NOT NULL;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "loss_cause" text;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "unread" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "quotes" ADD COLUMN "follow_up_on" date;--> statement-breakpoint
ALTER TABLE "customer_contacts" ADD CONSTRAINT "customer_contacts_record_id_customers_id_fk" FOREIGN KEY ("record_id") REFERENCES "public"."customers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "customer_contacts" ADD CONSTRAINT "customer_contacts_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "quote_attachments" ADD CONSTRAINT "quote_attachments_quote_id_quotes_id_fk" FOREIGN KEY ("quote_id") REFERENCES "public"."quotes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "quote_items" ADD CONSTRAINT "quote_items_quote_id_quotes_id_fk" FOREIGN KEY ("quote_id") REFERENCES "public"."quotes"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "customer_contacts_record_id_index" ON "customer_contacts" USING btree ("record_id");--> statement-breakpoint
CREATE INDEX "customer_contacts_email_index" ON "customer_contacts" USING btree ("email");--> statement-breakpoint
CREATE INDEX "customers_name_id_index" ON "customers" USING btree ("name","id");--> statement-breakpoint
CREATE INDEX "customers_tax_id_index" ON "customers" USING btree ("tax_id");--> statement-breakpoint
CREATE INDEX "customers_search_words_index" ON "customers" USING gin ("search_words");--> statement-breakpoint
CREATE INDEX "quote_attachments_quote_id_index" ON "quote_attachments" USING btree ("quote_id");--> statement-breakpoint
ALTER TABLE "quotes" ADD CONSTRAINT "quotes_record_id_customers_id_fk" FOREIGN KEY ("record_id") REFERENCES "public"."customers"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "quotes" ADD CONSTRAINT "quotes_contact_id_customer_contacts_id_fk" FOREIGN KEY ("contact_id") REFERENCES "public"."customer_contacts"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "quotes" ADD CONSTRAINT "quotes_original_id_quotes_id_fk" FOREIGN KEY ("original_id") REFERENCES "public"."quotes"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "quotes_record_id_number_index" ON "quotes" USING btree ("record_id","number");--> statement-breakpoint
CREATE INDEX "quotes_contact_id_index" ON "quotes" USING btree ("contact_id");--> statement-breakpoint
CREATE INDEX "quotes_original_id_index" ON "quotes" USING btree ("original_id");--> statement-breakpoint
CREATE INDEX "quotes_first_issued_at_index" ON "quotes" USING btree ("first_issued_at");--> statement-breakpoint
CREATE INDEX "quotes_unread_index" ON "quotes" USING btree ("number") WHERE "quotes"."unread";--> statement-breakpoint
CREATE INDEX "quotes_open_index" ON "quotes" USING btree ("valid_until","number") WHERE "quotes"."status" = 'issued';--> statement-breakpoint
CREATE INDEX "quotes_follow_up_index" ON "quotes" USING btree ("follow_up_on","number") WHERE "quotes"."follow_up_on" is not null;--> statement-breakpoint
CREATE INDEX "quotes_orders_index" ON "quotes" USING btree ("record_id","order_number") WHERE "quotes"."order_number" is not null;--> statement-breakpoint
ALTER TABLE "quotes" ADD CONSTRAINT "quotes_approvalToken_unique" UNIQUE("approval_token");--> statement-breakpoint
ALTER TABLE "quotes" ADD CONSTRAINT "quotes_orderNumber_unique" UNIQUE("order_number");--> statement-breakpoint
-- What the new columns would hold of the quotes that exist already.
UPDATE quotes SET
  opened_by = CASE WHEN EXISTS (SELECT FROM quote_events WHERE quote_id = quotes.id AND kind::text = 'start')
    THEN 'seller' ELSE 'customer' END,
  first_issued_at = (SELECT min(created_at) FROM quote_events WHERE quote_id = quotes.id AND kind::text = 'issue');
--> statement-breakpoint
UPDATE quotes SET order_number = accepted.place
FROM (SELECT id, row_number() OVER (ORDER BY status_since, number) AS place FROM quotes WHERE status = 'accepted') accepted
WHERE quotes.id = accepted.id;
--> statement-breakpoint
INSERT INTO quote_items (quote_id, position, kind, code, series, length_mm, grade, quantity, net_cents)
SELECT quotes.id, position, 'screw', line #>> '{sheet,nut,code}',
  (line #>> '{sheet,nut,manufacturer}') || ' ' || (line #>> '{sheet,nut,series}'),
  (line #>> '{sheet,assembly,overallLengthMm}')::double precision, line #>> '{sheet,assembly,grade}',
  (line ->> 'quantity')::integer,
  round((line ->> 'totalCents')::numeric * (100 - (document #>> '{totals,discountPercent}')::numeric) / 100)
FROM quotes
JOIN quote_revisions ON quote_id = quotes.id AND quote_revisions.revision = quotes.revision,
  json_array_elements(document -> 'lines') WITH ORDINALITY AS lines (line, position)
WHERE quotes.revision > 0;
--> statement-breakpoint
-- One customer for each account or address that has quotes, with the details of its latest. An address belongs to the
-- account that has verified it. Without an account it may serve several companies, and each is a customer.
CREATE TEMPORARY TABLE quote_owners ON COMMIT DROP AS
SELECT quotes.id AS quote_id, quotes.number, quotes.created_at, coalesce(customer_id, users.id) AS user_id,
  coalesce(coalesce(customer_id, users.id)::text, concat_ws(' ', started_for_email,
    coalesce(nullif(document #>> '{customer,taxId}', ''), lower(document #>> '{customer,company}')))) AS owner,
  document -> 'customer' AS party
FROM quotes
JOIN quote_revisions ON quote_id = quotes.id AND quote_revisions.revision = quotes.revision
LEFT JOIN users ON users.email = started_for_email AND users.email_verified_at IS NOT NULL
WHERE customer_id IS NOT NULL OR started_for_email IS NOT NULL;
--> statement-breakpoint
CREATE TEMPORARY TABLE owner_records ON COMMIT DROP AS
SELECT DISTINCT ON (owner) owner, user_id, party, gen_random_uuid() AS record_id, gen_random_uuid() AS contact_id,
  min(created_at) OVER (PARTITION BY owner) AS created_at,
  regexp_replace(party ->> 'taxId', '[./-]', '', 'g') AS tax_id, regexp_replace(party ->> 'phone', '\D', '', 'g') AS digits
FROM quote_owners ORDER BY owner, number DESC;
--> statement-breakpoint
INSERT INTO customers (id, name, company, tax_id, address, created_at, search_words)
SELECT record_id, coalesce(nullif(party ->> 'company', ''), party ->> 'name'), party ->> 'company', tax_id,
  party ->> 'address', created_at,
  array_to_tsvector(array_remove(regexp_split_to_array(lower(translate(
    concat_ws(' ', party ->> 'company', party ->> 'name', party ->> 'email', party ->> 'taxId', tax_id, party ->> 'phone',
      digits, right(digits, 11), right(digits, 10), right(digits, 9), right(digits, 8)),
    'áàâãäéèêëíìîïóòôõöúùûüçñÁÀÂÃÄÉÈÊËÍÌÎÏÓÒÔÕÖÚÙÛÜÇÑ', 'aaaaaeeeeiiiiooooouuuucnaaaaaeeeeiiiiooooouuuucn'
  )), '[^[:alnum:]]+'), ''))
FROM owner_records;
--> statement-breakpoint
INSERT INTO customer_contacts (id, record_id, user_id, name, email, phone, created_at)
SELECT contact_id, record_id, user_id, party ->> 'name', party ->> 'email', party ->> 'phone', created_at FROM owner_records;
--> statement-breakpoint
UPDATE quotes SET record_id = owner_records.record_id, contact_id = owner_records.contact_id
FROM quote_owners JOIN owner_records USING (owner) WHERE quotes.id = quote_owners.quote_id;

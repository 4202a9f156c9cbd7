CREATE TABLE "draft_progress" (
	"user_id" uuid PRIMARY KEY NOT NULL,
	"stage" text NOT NULL,
	"done" integer NOT NULL,
	"total" integer NOT NULL,
	"at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "import_mappings" (
	"table_name" "book_table" NOT NULL,
	"headers_hash" text NOT NULL,
	"lesson" json NOT NULL,
	"used_at" timestamp with time zone NOT NULL,
	CONSTRAINT "import_mappings_table_name_headers_hash_pk" PRIMARY KEY("table_name","headers_hash")
);

-- An issued revision is a commercial record: it is never changed or removed.
-- The request (revision 0) may only gain its PDF, once, and may be erased with its author's account.
CREATE FUNCTION guard_quote_revision() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' AND OLD.revision = 0 THEN
    RETURN OLD;
  END IF;
  IF TG_OP = 'UPDATE' AND OLD.pdf IS NULL
    AND (NEW.quote_id, NEW.revision, NEW.document::text) = (OLD.quote_id, OLD.revision, OLD.document::text) THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'a quote revision never changes' USING ERRCODE = 'restrict_violation';
END
$$;
--> statement-breakpoint
CREATE TRIGGER quote_revisions_guard BEFORE UPDATE OR DELETE ON quote_revisions
  FOR EACH ROW EXECUTE FUNCTION guard_quote_revision();
--> statement-breakpoint
CREATE TRIGGER quote_revisions_guard_truncate BEFORE TRUNCATE ON quote_revisions
  FOR EACH STATEMENT EXECUTE FUNCTION guard_quote_revision();

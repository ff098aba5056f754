-- The trigram indexes need it. Prisma does not write this line.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- CreateEnum
CREATE TYPE "role" AS ENUM ('owner', 'developer', 'reviewer', 'translator', 'viewer');

-- CreateEnum
CREATE TYPE "link_purpose" AS ENUM ('setup', 'invitation', 'reset');

-- CreateEnum
CREATE TYPE "markup" AS ENUM ('tags', 'text');

-- CreateEnum
CREATE TYPE "state" AS ENUM ('draft', 'translated', 'reviewed');

-- CreateEnum
CREATE TYPE "origin" AS ENUM ('edit', 'import', 'memory', 'machine');

-- CreateEnum
CREATE TYPE "machine_job_status" AS ENUM ('running', 'cancelled', 'stopped', 'done');

-- CreateEnum
CREATE TYPE "delivery_status" AS ENUM ('pending', 'delivered', 'failed');

-- CreateTable
CREATE TABLE "users" (
    "id" SERIAL NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "password_hash" TEXT,
    "admin" BOOLEAN NOT NULL DEFAULT false,
    "disabled" BOOLEAN NOT NULL DEFAULT false,
    "sso_identity" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "signed_in_at" TIMESTAMPTZ(3),

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sessions" (
    "secret_hash" TEXT NOT NULL,
    "user_id" INTEGER NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("secret_hash")
);

-- CreateTable
CREATE TABLE "tokens" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "secret_hash" TEXT NOT NULL,
    "user_id" INTEGER,
    "project_id" INTEGER,
    "scopes" TEXT[],
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3),
    "last_used_at" TIMESTAMPTZ(3),

    CONSTRAINT "tokens_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "members" (
    "project_id" INTEGER NOT NULL,
    "user_id" INTEGER NOT NULL,
    "role" "role" NOT NULL,
    "locales" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "members_pkey" PRIMARY KEY ("project_id","user_id")
);

-- CreateTable
CREATE TABLE "account_links" (
    "id" SERIAL NOT NULL,
    "secret_hash" TEXT NOT NULL,
    "purpose" "link_purpose" NOT NULL,
    "email" TEXT,
    "project_id" INTEGER,
    "role" "role",
    "locales" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "user_id" INTEGER,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "account_links_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "activities" (
    "id" SERIAL NOT NULL,
    "project_id" INTEGER,
    "author" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "details" JSONB NOT NULL,
    "restricted" BOOLEAN NOT NULL DEFAULT false,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "activities_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "memory_sources" (
    "id" SERIAL NOT NULL,
    "project_id" INTEGER NOT NULL,
    "hash" BYTEA NOT NULL,
    "text" TEXT NOT NULL,
    "folded" TEXT NOT NULL,

    CONSTRAINT "memory_sources_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "memory_translations" (
    "source_id" INTEGER NOT NULL,
    "locale" TEXT NOT NULL,
    "hash" BYTEA NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "memory_translations_pkey" PRIMARY KEY ("source_id","locale","hash")
);

-- CreateTable
CREATE TABLE "glossary_terms" (
    "id" SERIAL NOT NULL,
    "project_id" INTEGER NOT NULL,
    "term" TEXT NOT NULL,
    "note" TEXT NOT NULL DEFAULT '',
    "do_not_translate" BOOLEAN NOT NULL DEFAULT false,
    "translations" JSONB NOT NULL DEFAULT '{}',

    CONSTRAINT "glossary_terms_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "dismissals" (
    "id" SERIAL NOT NULL,
    "key_id" INTEGER NOT NULL,
    "locale_id" INTEGER NOT NULL,
    "code" TEXT NOT NULL,
    "message" TEXT,
    "source_version" INTEGER NOT NULL,

    CONSTRAINT "dismissals_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "projects" (
    "id" SERIAL NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "source_locale" TEXT NOT NULL,
    "markup" "markup" NOT NULL DEFAULT 'tags',
    "extensions" BOOLEAN NOT NULL DEFAULT false,
    "formatters" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "checks" JSONB NOT NULL DEFAULT '{}',
    "lowest_state" "state" NOT NULL DEFAULT 'translated',
    "publish_on_save" BOOLEAN NOT NULL DEFAULT false,
    "cdn_key" TEXT NOT NULL,
    "preview_key" TEXT NOT NULL,
    "key_counter" INTEGER NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "projects_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "locales" (
    "id" SERIAL NOT NULL,
    "project_id" INTEGER NOT NULL,
    "code" TEXT NOT NULL,
    "fallbacks" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "format_as" TEXT,
    "beta" BOOLEAN NOT NULL DEFAULT false,
    "min_completeness" DOUBLE PRECISION NOT NULL DEFAULT 0,

    CONSTRAINT "locales_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "namespaces" (
    "id" SERIAL NOT NULL,
    "project_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "namespaces_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "keys" (
    "id" SERIAL NOT NULL,
    "project_id" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "namespace_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "name_hash" BYTEA,
    "description" TEXT NOT NULL DEFAULT '',
    "max_length" INTEGER,
    "tags" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "declared_arguments" JSONB NOT NULL DEFAULT '{}',
    "passed_arguments" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "source_version" INTEGER NOT NULL DEFAULT 0,
    "format_data" JSONB,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "deleted_at" TIMESTAMPTZ(3),

    CONSTRAINT "keys_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "translations" (
    "key_id" INTEGER NOT NULL,
    "locale_id" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "text" TEXT,
    "state" "state" NOT NULL,
    "broken" BOOLEAN NOT NULL DEFAULT false,
    "held_back" BOOLEAN NOT NULL DEFAULT false,
    "source_version" INTEGER NOT NULL,
    "origin" "origin" NOT NULL,
    "author" TEXT NOT NULL,
    "import_id" INTEGER,
    "saved_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "translations_pkey" PRIMARY KEY ("key_id","locale_id")
);

-- CreateTable
CREATE TABLE "revisions" (
    "key_id" INTEGER NOT NULL,
    "locale_id" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "text" TEXT,
    "state" "state" NOT NULL,
    "held_back" BOOLEAN NOT NULL,
    "source_version" INTEGER NOT NULL,
    "origin" "origin" NOT NULL,
    "author" TEXT NOT NULL,
    "import_id" INTEGER,
    "saved_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "revisions_pkey" PRIMARY KEY ("key_id","locale_id","version")
);

-- CreateTable
CREATE TABLE "pending_changes" (
    "id" BIGSERIAL NOT NULL,
    "locale_id" INTEGER NOT NULL,
    "key_numbers" INTEGER[],

    CONSTRAINT "pending_changes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "cdn_files" (
    "project_id" INTEGER NOT NULL,
    "path" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "brotli" BYTEA NOT NULL,
    "unused_since" TIMESTAMPTZ(3),

    CONSTRAINT "cdn_files_pkey" PRIMARY KEY ("project_id","path")
);

-- CreateTable
CREATE TABLE "bucket_objects" (
    "bucket" TEXT NOT NULL,
    "cdn_key" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "bucket_objects_pkey" PRIMARY KEY ("bucket","cdn_key","path")
);

-- CreateTable
CREATE TABLE "search_texts" (
    "locale_id" INTEGER NOT NULL,
    "key_number" INTEGER NOT NULL,
    "text" TEXT,
    "about" TEXT,

    CONSTRAINT "search_texts_pkey" PRIMARY KEY ("locale_id","key_number")
);

-- CreateTable
CREATE TABLE "search_backlog" (
    "id" BIGSERIAL NOT NULL,
    "locale_id" INTEGER NOT NULL,
    "key_numbers" INTEGER[],

    CONSTRAINT "search_backlog_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "comments" (
    "id" SERIAL NOT NULL,
    "key_id" INTEGER NOT NULL,
    "locale" TEXT,
    "text" TEXT NOT NULL,
    "author" TEXT NOT NULL,
    "author_id" INTEGER,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "comments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "screenshots" (
    "id" SERIAL NOT NULL,
    "key_id" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "author" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "screenshots_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "imports" (
    "id" SERIAL NOT NULL,
    "project_id" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "summary" JSONB NOT NULL,
    "undo" JSONB NOT NULL DEFAULT '{}',
    "undone_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "imports_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "file_layouts" (
    "project_id" INTEGER NOT NULL,
    "locale" TEXT NOT NULL,
    "namespace" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "extension" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "import_id" INTEGER,
    "replaced" BYTEA,
    "imported_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "file_layouts_pkey" PRIMARY KEY ("project_id","locale","namespace","format","extension")
);

-- CreateTable
CREATE TABLE "sync_bases" (
    "project_id" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "namespace" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "undone_to" JSONB,
    "by_reader" BOOLEAN NOT NULL DEFAULT false,
    "stored_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "sync_bases_pkey" PRIMARY KEY ("project_id","id")
);

-- CreateTable
CREATE TABLE "pushed_files" (
    "project_id" INTEGER NOT NULL,
    "path_hash" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "bases" TEXT[],
    "summary" JSONB NOT NULL,

    CONSTRAINT "pushed_files_pkey" PRIMARY KEY ("project_id","path_hash")
);

-- CreateTable
CREATE TABLE "machine_providers" (
    "project_id" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "trusted" BOOLEAN NOT NULL,
    "encrypted_key" TEXT,
    "model" TEXT NOT NULL,
    "instructions" TEXT NOT NULL,
    "timeout_seconds" INTEGER NOT NULL,

    CONSTRAINT "machine_providers_pkey" PRIMARY KEY ("project_id")
);

-- CreateTable
CREATE TABLE "machine_jobs" (
    "locale_id" INTEGER NOT NULL,
    "status" "machine_job_status" NOT NULL,
    "turn" INTEGER NOT NULL,
    "cursor" INTEGER NOT NULL,
    "total" INTEGER NOT NULL,
    "drafted" INTEGER NOT NULL,
    "dropped" INTEGER NOT NULL,
    "skipped" INTEGER NOT NULL,
    "drops" JSONB NOT NULL,
    "problem" TEXT,
    "author" TEXT NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "machine_jobs_pkey" PRIMARY KEY ("locale_id")
);

-- CreateTable
CREATE TABLE "releases" (
    "project_id" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "author" TEXT NOT NULL,
    "rollback_to" INTEGER,
    "outline" JSONB NOT NULL,
    "changes" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "releases_pkey" PRIMARY KEY ("project_id","number")
);

-- CreateTable
CREATE TABLE "release_pages" (
    "project_id" INTEGER NOT NULL,
    "locale" TEXT NOT NULL,
    "page" INTEGER NOT NULL,
    "release" INTEGER NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "release_pages_pkey" PRIMARY KEY ("project_id","locale","page","release")
);

-- CreateTable
CREATE TABLE "builds" (
    "project_id" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "label" TEXT,
    "built_in_release" INTEGER,
    "usage" JSONB NOT NULL,
    "chunk_hashes" TEXT[],
    "key_numbers" INTEGER[],
    "call_counts" JSONB NOT NULL DEFAULT '{}',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3),
    "retired_at" TIMESTAMPTZ(3),

    CONSTRAINT "builds_pkey" PRIMARY KEY ("project_id","id")
);

-- CreateTable
CREATE TABLE "chunks" (
    "project_id" INTEGER NOT NULL,
    "hash" TEXT NOT NULL,
    "chunk_id" TEXT NOT NULL,
    "keys" TEXT NOT NULL,
    "key_numbers" INTEGER[],
    "awaits_keys" BOOLEAN NOT NULL,
    "base_release" INTEGER NOT NULL,

    CONSTRAINT "chunks_pkey" PRIMARY KEY ("project_id","hash")
);

-- CreateTable
CREATE TABLE "build_locales" (
    "project_id" INTEGER NOT NULL,
    "build_id" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "built_in" JSONB NOT NULL,
    "manifest" JSONB NOT NULL,

    CONSTRAINT "build_locales_pkey" PRIMARY KEY ("project_id","build_id","locale")
);

-- CreateTable
CREATE TABLE "unknown_keys" (
    "project_id" INTEGER NOT NULL,
    "namespace" TEXT NOT NULL,
    "name_hash" BYTEA NOT NULL,
    "locale" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "page" TEXT,
    "first_seen" TIMESTAMPTZ(3) NOT NULL,
    "last_seen" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "unknown_keys_pkey" PRIMARY KEY ("project_id","namespace","name_hash","locale")
);

-- CreateTable
CREATE TABLE "webhooks" (
    "id" SERIAL NOT NULL,
    "project_id" INTEGER NOT NULL,
    "url" TEXT NOT NULL,
    "events" TEXT[],
    "secret" TEXT NOT NULL,
    "previous_secret" TEXT,
    "previous_secret_until" TIMESTAMPTZ(3),
    "enabled" BOOLEAN NOT NULL DEFAULT true,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "webhooks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_deliveries" (
    "id" SERIAL NOT NULL,
    "webhook_id" INTEGER NOT NULL,
    "message_id" TEXT NOT NULL,
    "event" TEXT NOT NULL,
    "data" JSONB NOT NULL,
    "status" "delivery_status" NOT NULL DEFAULT 'pending',
    "attempts" JSONB NOT NULL DEFAULT '[]',
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "webhook_deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "users_email_key" ON "users"("email");

-- CreateIndex
CREATE UNIQUE INDEX "users_sso_identity_key" ON "users"("sso_identity");

-- CreateIndex
CREATE UNIQUE INDEX "tokens_secret_hash_key" ON "tokens"("secret_hash");

-- CreateIndex
CREATE UNIQUE INDEX "account_links_secret_hash_key" ON "account_links"("secret_hash");

-- CreateIndex
CREATE INDEX "activities_project_id_id_idx" ON "activities"("project_id", "id");

-- CreateIndex
CREATE INDEX "memory_sources_trigrams" ON "memory_sources" USING GIN ("folded" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "memory_sources_project_id_hash_key" ON "memory_sources"("project_id", "hash");

-- CreateIndex
CREATE UNIQUE INDEX "glossary_terms_project_id_term_key" ON "glossary_terms"("project_id", "term");

-- CreateIndex
CREATE INDEX "dismissals_key_id_locale_id_idx" ON "dismissals"("key_id", "locale_id");

-- CreateIndex
CREATE UNIQUE INDEX "projects_slug_key" ON "projects"("slug");

-- CreateIndex
CREATE UNIQUE INDEX "projects_cdn_key_key" ON "projects"("cdn_key");

-- CreateIndex
CREATE UNIQUE INDEX "projects_preview_key_key" ON "projects"("preview_key");

-- CreateIndex
CREATE UNIQUE INDEX "locales_project_id_code_key" ON "locales"("project_id", "code");

-- CreateIndex
CREATE UNIQUE INDEX "namespaces_project_id_name_key" ON "namespaces"("project_id", "name");

-- CreateIndex
CREATE UNIQUE INDEX "keys_project_id_number_key" ON "keys"("project_id", "number");

-- CreateIndex
CREATE UNIQUE INDEX "keys_namespace_id_name_hash_key" ON "keys"("namespace_id", "name_hash");

-- CreateIndex
CREATE INDEX "translations_locale_id_key_id_idx" ON "translations"("locale_id", "key_id");

-- CreateIndex
CREATE INDEX "pending_changes_locale_id_idx" ON "pending_changes"("locale_id");

-- CreateIndex
CREATE INDEX "search_texts_trigrams" ON "search_texts" USING GIN ("text" gin_trgm_ops, "about" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "search_backlog_locale_id_idx" ON "search_backlog"("locale_id");

-- CreateIndex
CREATE INDEX "comments_key_id_id_idx" ON "comments"("key_id", "id");

-- CreateIndex
CREATE INDEX "screenshots_key_id_id_idx" ON "screenshots"("key_id", "id");

-- CreateIndex
CREATE INDEX "imports_project_id_id_idx" ON "imports"("project_id", "id");

-- CreateIndex
CREATE INDEX "webhook_deliveries_webhook_id_id_idx" ON "webhook_deliveries"("webhook_id", "id");

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tokens" ADD CONSTRAINT "tokens_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "members" ADD CONSTRAINT "members_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "members" ADD CONSTRAINT "members_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "account_links" ADD CONSTRAINT "account_links_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "account_links" ADD CONSTRAINT "account_links_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "activities" ADD CONSTRAINT "activities_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "memory_sources" ADD CONSTRAINT "memory_sources_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "memory_translations" ADD CONSTRAINT "memory_translations_source_id_fkey" FOREIGN KEY ("source_id") REFERENCES "memory_sources"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "glossary_terms" ADD CONSTRAINT "glossary_terms_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "dismissals" ADD CONSTRAINT "dismissals_key_id_fkey" FOREIGN KEY ("key_id") REFERENCES "keys"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "dismissals" ADD CONSTRAINT "dismissals_locale_id_fkey" FOREIGN KEY ("locale_id") REFERENCES "locales"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locales" ADD CONSTRAINT "locales_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "namespaces" ADD CONSTRAINT "namespaces_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "keys" ADD CONSTRAINT "keys_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "keys" ADD CONSTRAINT "keys_namespace_id_fkey" FOREIGN KEY ("namespace_id") REFERENCES "namespaces"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "revisions" ADD CONSTRAINT "revisions_key_id_locale_id_fkey" FOREIGN KEY ("key_id", "locale_id") REFERENCES "translations"("key_id", "locale_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "pending_changes" ADD CONSTRAINT "pending_changes_locale_id_fkey" FOREIGN KEY ("locale_id") REFERENCES "locales"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "cdn_files" ADD CONSTRAINT "cdn_files_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "search_texts" ADD CONSTRAINT "search_texts_locale_id_fkey" FOREIGN KEY ("locale_id") REFERENCES "locales"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "search_backlog" ADD CONSTRAINT "search_backlog_locale_id_fkey" FOREIGN KEY ("locale_id") REFERENCES "locales"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "comments" ADD CONSTRAINT "comments_key_id_fkey" FOREIGN KEY ("key_id") REFERENCES "keys"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "screenshots" ADD CONSTRAINT "screenshots_key_id_fkey" FOREIGN KEY ("key_id") REFERENCES "keys"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "imports" ADD CONSTRAINT "imports_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "file_layouts" ADD CONSTRAINT "file_layouts_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sync_bases" ADD CONSTRAINT "sync_bases_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "pushed_files" ADD CONSTRAINT "pushed_files_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "machine_providers" ADD CONSTRAINT "machine_providers_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "machine_jobs" ADD CONSTRAINT "machine_jobs_locale_id_fkey" FOREIGN KEY ("locale_id") REFERENCES "locales"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "releases" ADD CONSTRAINT "releases_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "release_pages" ADD CONSTRAINT "release_pages_project_id_release_fkey" FOREIGN KEY ("project_id", "release") REFERENCES "releases"("project_id", "number") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "builds" ADD CONSTRAINT "builds_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "chunks" ADD CONSTRAINT "chunks_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "build_locales" ADD CONSTRAINT "build_locales_project_id_build_id_fkey" FOREIGN KEY ("project_id", "build_id") REFERENCES "builds"("project_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "unknown_keys" ADD CONSTRAINT "unknown_keys_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_project_id_fkey" FOREIGN KEY ("project_id") REFERENCES "projects"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhook_id_fkey" FOREIGN KEY ("webhook_id") REFERENCES "webhooks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A foreign key runs one query for each row, which took most of an import's time. These triggers
-- give translations the same guarantees with one query for each statement.
CREATE FUNCTION check_translation_references() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  key_ids int[] := ARRAY(SELECT DISTINCT key_id FROM inserted);
  locale_ids int[] := ARRAY(SELECT DISTINCT locale_id FROM inserted);
BEGIN
  IF cardinality(locale_ids) > (
    SELECT count(*) FROM (SELECT FROM locales WHERE id = ANY(locale_ids) FOR KEY SHARE) found
  ) OR cardinality(key_ids) > (
    SELECT count(*) FROM (SELECT FROM keys WHERE id = ANY(key_ids) FOR KEY SHARE) found
  ) THEN
    RAISE foreign_key_violation USING MESSAGE = 'A translation names a missing key or locale.';
  END IF;
  RETURN NULL;
END $$;

CREATE FUNCTION delete_translations_of_keys() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM translations WHERE key_id = ANY(ARRAY(SELECT id FROM deleted));
  RETURN NULL;
END $$;

CREATE FUNCTION delete_translations_of_locales() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM translations WHERE locale_id = ANY(ARRAY(SELECT id FROM deleted));
  RETURN NULL;
END $$;

CREATE TRIGGER check_references AFTER INSERT ON translations REFERENCING NEW TABLE AS inserted
  FOR EACH STATEMENT EXECUTE FUNCTION check_translation_references();
CREATE TRIGGER delete_translations AFTER DELETE ON keys REFERENCING OLD TABLE AS deleted
  FOR EACH STATEMENT EXECUTE FUNCTION delete_translations_of_keys();
CREATE TRIGGER delete_translations AFTER DELETE ON locales REFERENCING OLD TABLE AS deleted
  FOR EACH STATEMENT EXECUTE FUNCTION delete_translations_of_locales();

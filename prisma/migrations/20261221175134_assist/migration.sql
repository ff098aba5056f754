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

-- CreateIndex
CREATE INDEX "memory_sources_trigrams" ON "memory_sources" USING GIN ("folded" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "memory_sources_project_id_hash_key" ON "memory_sources"("project_id", "hash");

-- CreateIndex
CREATE UNIQUE INDEX "glossary_terms_project_id_term_key" ON "glossary_terms"("project_id", "term");

-- CreateIndex
CREATE INDEX "dismissals_key_id_locale_id_idx" ON "dismissals"("key_id", "locale_id");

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

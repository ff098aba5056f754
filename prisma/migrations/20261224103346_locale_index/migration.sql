-- DropIndex
DROP INDEX "translations_locale_id_idx";

-- CreateIndex
CREATE INDEX "translations_locale_id_key_id_idx" ON "translations"("locale_id", "key_id");

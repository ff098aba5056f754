-- The trigram index of search_texts needs it. Prisma does not write this line.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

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

-- CreateIndex
CREATE INDEX "search_texts_trigrams" ON "search_texts" USING GIN ("text" gin_trgm_ops, "about" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "search_backlog_locale_id_idx" ON "search_backlog"("locale_id");

-- CreateIndex
CREATE INDEX "comments_key_id_id_idx" ON "comments"("key_id", "id");

-- CreateIndex
CREATE INDEX "screenshots_key_id_id_idx" ON "screenshots"("key_id", "id");

-- AddForeignKey
ALTER TABLE "search_texts" ADD CONSTRAINT "search_texts_locale_id_fkey" FOREIGN KEY ("locale_id") REFERENCES "locales"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "search_backlog" ADD CONSTRAINT "search_backlog_locale_id_fkey" FOREIGN KEY ("locale_id") REFERENCES "locales"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "comments" ADD CONSTRAINT "comments_key_id_fkey" FOREIGN KEY ("key_id") REFERENCES "keys"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "screenshots" ADD CONSTRAINT "screenshots_key_id_fkey" FOREIGN KEY ("key_id") REFERENCES "keys"("id") ON DELETE CASCADE ON UPDATE CASCADE;

"""The page's work on a part list."""

import io
from contextlib import suppress
from itertools import islice

from verifier.batch.archive import safe_name
from verifier.batch.formats import Csv
from verifier.batch.sources import Entry, entries_of, source_of
from verifier.batch.summary import Summary
from verifier.batch.work import Task, work
from verifier.errors import InputError, refusal
from verifier.inputs.document import Document
from verifier.judgement import Options, filled
from verifier.language import msg
from verifier.report.batch import MAX_PDF_ROWS, batch_pdf
from verifier.report.templating import render
from verifier.web.answers import HTML, PDF, Answer
from verifier.web.offer import Offer
from verifier.web.typed import Texts, texts_of
from verifier.web.uploads import Upload


def _task(entry: Entry, offer: Offer, lang: str) -> Task:
    try:
        options = offer.options_for(entry.read) if isinstance(entry.read, Document) else offer.options
    except InputError as error:
        entry, options = entry._replace(read=error), offer.options
    return Task(entry, options, lang, False)


def judged(file: Upload, started_with: Options, lang: str, form: str) -> Answer:
    offer = Offer(started_with)
    _, summary = offer.book.language(lang), Summary((), "", keep_lines=True)
    source, given_type = source_of(io.BytesIO(file.content), file.name), dict(started_with.fill).get("type")
    found = entries_of(source, given_type, lambda problem: summary.warnings.append(problem.describe(_)))
    if len(entries := list(islice(found, MAX_PDF_ROWS + 1))) > MAX_PDF_ROWS:
        raise refusal(
            msg("The page takes at most {count} drawings at once. Use the command for more.", count=MAX_PDF_ROWS)
        )
    table, rows = Csv(_), []
    for entry in entries:
        result = work([_task(entry, offer, lang)])[0].result
        summary.add(result, _)
        if form == "csv":
            rows.append(table.add(result))
    name = safe_name({}, file.name.rpartition(".")[0])
    if form == "pdf":
        return Answer(batch_pdf(summary, _), PDF, f"{name}-summary.pdf")
    if form == "csv":  # without the mark, Excel would not take it for UTF-8
        return Answer("".join([table.start(), *rows]).encode("utf-8-sig", "replace"), "text/csv", f"{name}-results.csv")
    specs: list[tuple[str, Texts] | None] = [None] * len(entries)
    for place, entry in enumerate(entries):
        with suppress(InputError):
            specs[place] = (
                texts_of(filled(entry.read, started_with.fill), _) if isinstance(entry.read, Document) else None
            )
    return Answer(render("page/batch.html.j2", _, summary=summary, specs=specs).encode(errors="replace"), HTML)

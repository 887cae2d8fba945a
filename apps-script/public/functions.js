/**
 * Gives the 13-digit ISBN in a cell, however it was typed. For a whole column, use ISBN13(A2:A).
 *
 * @param {string} value A cell or a range of cells with ISBNs in them.
 * @param {string} if_invalid Optional. What to show where there is no valid ISBN. Use "" for a blank.
 * @return The 13 digits as text, without hyphens.
 * @customfunction
 */
function ISBN13(value, if_invalid) {
  return isbnEngine_().formula("ISBN13", value, "", if_invalid);
}

/**
 * Tells whether a cell holds a valid ISBN. For a whole column, use ISBNVALID(A2:A).
 *
 * @param {string} value A cell or a range of cells to check.
 * @param {string} form Optional. TRUE or "strict" refuses labels, notes and lost zeros. 10 or 13 also demands that length.
 * @return TRUE or FALSE.
 * @customfunction
 */
function ISBNVALID(value, form) {
  return isbnEngine_().formula("ISBNVALID", value, form);
}

/**
 * Gives the 10-digit ISBN of the book in a cell. An ISBN that starts 979 has none.
 *
 * @param {string} value A cell or a range of cells with ISBNs in them.
 * @param {string} if_invalid Optional. What to show where there is no 10-digit ISBN. Use "" for a blank.
 * @return The 10 characters as text, without hyphens.
 * @customfunction
 */
function ISBN10(value, if_invalid) {
  return isbnEngine_().formula("ISBN10", value, "", if_invalid);
}

/**
 * Gives an ISBN with its hyphens in the official places, as in 978-0-306-40615-7.
 *
 * @param {string} value A cell or a range of cells with ISBNs in them.
 * @param {number} form Optional. 13 or 10, for the length you want. It is 13 if left out.
 * @param {string} if_invalid Optional. What to show where there is no answer. Use "" for a blank.
 * @return The ISBN with hyphens.
 * @customfunction
 */
function ISBNHYPHENATE(value, form, if_invalid) {
  return isbnEngine_().formula("ISBNHYPHENATE", value, form, if_invalid);
}

/**
 * Says what is right or wrong with the ISBN in a cell, in a word such as ok, check-digit or rounded.
 *
 * @param {string} value A cell or a range of cells to check.
 * @param {boolean} explain Optional. TRUE gives a full sentence instead of the word, and "ko" gives it in Korean.
 * @return The status, as a word or a sentence.
 * @customfunction
 */
function ISBNSTATUS(value, explain) {
  return isbnEngine_().status(value, explain);
}

/**
 * Gives one fact about an ISBN, such as its country or language area, or its publisher's number.
 *
 * @param {string} value A cell or a range of cells with ISBNs in them.
 * @param {string} field One of prefix, group, agency, registrant, publication, check, urn, isbn-a or gtin14, in quotes.
 * @param {string} if_invalid Optional. What to show where there is no answer. Use "" for a blank.
 * @return The fact, as text.
 * @customfunction
 */
function ISBNINFO(value, field, if_invalid) {
  return isbnEngine_().formula("ISBNINFO", value, field, if_invalid);
}

/**
 * Finds every valid ISBN in a piece of text, and lists each book once.
 *
 * @param {string} text A cell or a range of cells to search.
 * @param {number} n Optional. 1 gives only the first book, 2 only the second, and so on.
 * @return The 13-digit ISBNs with commas between them, or a blank if there are none.
 * @customfunction
 */
function ISBNEXTRACT(text, n) {
  return isbnEngine_().formula("ISBNEXTRACT", text, n);
}

/**
 * Suggests what a broken ISBN may have been. Compare a suggestion with the book before you use it.
 *
 * @param {string} value A cell or a range of cells with ISBNs that cannot be read.
 * @return Up to five 13-digit ISBNs, the likeliest first, or a blank.
 * @customfunction
 */
function ISBNSUGGEST(value) {
  return isbnEngine_().formula("ISBNSUGGEST", value, "");
}

/**
 * Works out the last character of an ISBN from the digits before it.
 *
 * @param {string} digits The first 9 digits of a 10-digit ISBN, or the first 12 of a 13-digit one. A range works too.
 * @param {string} if_invalid Optional. What to show where there is no answer. Use "" for a blank.
 * @return A digit or X, as text.
 * @customfunction
 */
function ISBNCHECKDIGIT(digits, if_invalid) {
  return isbnEngine_().formula("ISBNCHECKDIGIT", digits, "", if_invalid);
}

/**
 * Finds a book in a list, however either was typed. For a whole column, use ISBNMATCH(A2:A, Stock!A2:A).
 *
 * @param {string} value A cell or a range of cells with the ISBNs to look for.
 * @param {string} list The ISBNs to look in: one row, or one or more columns.
 * @param {string} results Optional. A column or row as long as the list. You get its cell at the book's place.
 * @param {string} if_missing Optional. What to show for a book that is not in the list. Use "" for a blank.
 * @return The book's first place in the list, counted from 1, or the result at that place.
 * @customfunction
 */
function ISBNMATCH(value, list, results, if_missing) {
  return isbnEngine_().match(value, list, results, if_missing);
}

/**
 * Counts the copies of a book in a list, however either was typed. For a whole column, use ISBNCOUNT(A2:A, Scans!A2:A).
 *
 * @param {string} value A cell or a range with the ISBNs to count. Each of its rows is one book, in any of its columns.
 * @param {string} list The ISBNs to count in: one or more columns.
 * @param {string} quantities Optional. A column as long as the list, with the number of copies in each row.
 * @return For each row, how many rows of the list have its book, or the sum of their quantities.
 * @customfunction
 */
function ISBNCOUNT(value, list, quantities) {
  return isbnEngine_().count(value, list, quantities);
}

/**
 * Gives the widths of a book's barcode, for SPARKLINE to draw as a bar chart in white and black.
 *
 * @param {string} value A cell or one column of cells with ISBNs in them.
 * @return A row of 61 widths for each cell, starting with the white margin.
 * @customfunction
 */
function ISBNBARCODE(value) {
  return isbnEngine_().barcode(value);
}

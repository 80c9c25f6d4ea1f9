//! Signs that a text speaks of a day, in spellings that are not read but must not be passed over.

use super::header::BOOKKEEPING;
use crate::input::position::{Kind, kind_of, month_starts, weekday};
use crate::input::table::Row;
use crate::input::table::names::{has_word, is_listed, words};

const OTHER_WEEKDAYS: &str = "mo di mi do fr sa so tu we th su lun mar mer jeu ven sam dim mié jue vie sáb dom gio sab ma wo vr za zo \
    montag dienstag mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche \
    lunes martes miércoles jueves viernes sábado domingo lunedì martedì mercoledì giovedì venerdì sabato domenica \
    maandag dinsdag woensdag donderdag vrijdag zaterdag zondag";
const SETS_OF_DAYS: &str = "weekday weekdays weekend weekends workday workdays daily today tomorrow";
/// As timetables write them. The longer come first, so that `Th` is not taken for `T`.
const LETTERS: [&str; 14] = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su", "M", "T", "W", "R", "F", "S", "U"];

pub fn is_foreign_weekday(text: &str) -> bool {
    is_listed(OTHER_WEEKDAYS, text)
}

/// How many days a code such as `MWF` or `Tu/Th` lists, or none if it is no such code.
pub fn lettered(text: &str) -> usize {
    let (mut rest, mut seen) = (text, Vec::new());
    while !rest.is_empty() {
        match LETTERS.iter().find(|letters| rest.starts_with(*letters) && !seen.contains(*letters)) {
            Some(letters) => seen.push(*letters),
            None => return 0,
        }
        rest = rest[seen[seen.len() - 1].len()..].trim_start_matches([' ', ',', '/', '-']);
    }
    seen.len()
}

/// Whether a weekday, a date or a numbered day stands in the text.
pub fn is_mentioned(text: &str) -> bool {
    let words = words(text);
    let is_number = |word: &String| word.starts_with(|first: char| first.is_ascii_digit());
    let is_month = |word: &str| month_starts().any(|(name, _)| name[..3].eq_ignore_ascii_case(word));
    let is_day = |word: &String| {
        weekday(word, 3).is_some()
            || is_listed(SETS_OF_DAYS, word)
            || (word.len() > 4 && is_foreign_weekday(word))
            || (words.iter().any(is_number) && (word == "day" || is_month(word)))
    };
    let is_date =
        |part: &str| kind_of(part) == Some(Kind::Date) && part.contains(|c: char| c.is_ascii_digit());
    words.iter().any(is_day) || is_date(text) || text.split(' ').any(|part| part.len() > 7 && is_date(part))
}

/// Whether the header has a column for each of several weekdays, and this is one.
pub fn heads_a_weekday(header: &Row, column: usize) -> bool {
    let is_day = |name: &str| weekday(name, 2).is_some() || lettered(name) == 1 || is_foreign_weekday(name);
    is_day(header.get(column)) && header.fields().filter(|name| is_day(name)).count() > 2
}

/// The text of a row that only names a day, for the rows below it.
pub fn of_section(row: &Row) -> Option<String> {
    let text = row.fields().filter(|field| !field.is_empty()).collect::<Vec<_>>().join(" ");
    let text = text.trim_matches(['#', '%', '-', '=', '*', ':', ' ']);
    let is_short = words(text).len() <= 4 && !text.contains(':');
    let is_a_remark = has_word(text, &BOOKKEEPING) || has_word(text, &["added", "changed", "since", "from"]);
    (is_short && !is_a_remark && (row.is_comment || row.width() == 1) && is_mentioned(text))
        .then(|| text.into())
}

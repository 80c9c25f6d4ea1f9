//! Signs that a text speaks of a day, in spellings that are not read but must not be passed over.

use super::header::BOOKKEEPING;
use crate::read::build::common::*;
use crate::read::value::{month_starts, weekday};

const OTHER_WEEKDAYS: &str = "mo di mi do fr sa so tu we th su lun mar mer jeu ven sam dim mié jue vie sáb dom gio sab ma wo vr za zo \
    montag dienstag mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche \
    lunes martes miércoles jueves viernes sábado domingo lunedì martedì mercoledì giovedì venerdì sabato domenica \
    maandag dinsdag woensdag donderdag vrijdag zaterdag zondag";
const SETS_OF_DAYS: &str = "weekday weekdays weekend weekends workday workdays";
/// These are days only among words of the calendar, and not in "Daily standup".
const LOOSE_DAYS: &str = "daily today tomorrow";
const FILLERS: &str = "am pm morning afternoon evening eve night day early late to thru and or every only";
/// As timetables write them, from Monday.
const LETTERS: [&[&str]; 7] =
    [&["Mo", "M"], &["Tu", "T"], &["We", "W"], &["Th", "R"], &["Fr", "F"], &["Sa", "S"], &["Su", "U"]];

pub fn is_foreign_weekday(text: &str) -> bool {
    is_listed(OTHER_WEEKDAYS, text)
}

/// How many days a code such as `MWF` or `Tu/Th` lists in the week's order, or none if it is no such code.
fn lettered(text: &str) -> usize {
    let (mut rest, mut days) = (text, Vec::new());
    while !rest.is_empty() {
        let spellings = (0..7).flat_map(|day| LETTERS[day].iter().map(move |letters| (day, *letters)));
        let found = spellings.filter(|(_, letters)| rest.starts_with(letters));
        let Some((day, letters)) = found.max_by_key(|(_, letters)| letters.len()) else { return 0 };
        days.push(day);
        rest = rest[letters.len()..].trim_start_matches([' ', ',', '/', '-']);
    }
    let after_sunday = days.strip_prefix(&[6]).unwrap_or(&days);
    if after_sunday.is_sorted_by(|a, b| a < b) { days.len() } else { 0 }
}

/// Whether the values are codes of days, and not just sexes, sizes, or true and false.
pub fn are_lettered<'a>(values: impl Iterator<Item = &'a str>) -> bool {
    let codes: HashSet<&str> = values.filter(|value| !is_listed("tba tbd arr online -", value)).collect();
    let is_telling = codes.len() > 3
        || codes.iter().any(|code| lettered(code) > 1)
        || (codes.contains("T") && ["M", "W", "R"].iter().any(|code| codes.contains(code)));
    let others = codes.iter().filter(|code| !code.is_empty() && lettered(code) == 0).count();
    is_telling && 4 * others < codes.len()
}

/// Whether a weekday, a date or a numbered day stands in the text.
pub fn is_mentioned(text: &str) -> bool {
    let words = words(text);
    let is_number = |word: &String| word.starts_with(|first: char| first.is_ascii_digit());
    let is_month = |word: &str| month_starts().any(|(name, _)| name[..3].eq_ignore_ascii_case(word));
    let is_all_calendar = words.iter().all(|word| {
        weekday(word, 2).is_some()
            || is_number(word)
            || is_month(word)
            || is_listed(LOOSE_DAYS, word)
            || is_listed(FILLERS, word)
    });
    // "SAT prep" and "Sun Li" are not days, but "Tue shift" is.
    let is_plain_word = |word: &str| is_listed("sat sun", word) || is_listed(LOOSE_DAYS, word);
    let is_day = |word: &String| {
        (if is_plain_word(word) { is_all_calendar } else { weekday(word, 3).is_some() })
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
    let days: Vec<&str> = header.fields().filter(|name| is_day(name)).collect();
    is_day(header.get(column)) && days.len() > 2 && days.iter().any(|name| name.len() > 1 || *name == "W")
}

/// The text of a row that only names a day, for the rows below it.
pub fn of_section(row: &Row) -> Option<String> {
    if !row.is_comment && row.width() != 1 {
        return None;
    }
    let text = row.fields().filter(|field| !field.is_empty()).collect::<Vec<_>>().join(" ");
    let text = text.trim_matches(['#', '%', '-', '=', '*', ':', ' ']);
    // "Day: Monday" names one, but "Note: closed on Monday" does not.
    let is_about_days = text
        .split_once(':')
        .is_none_or(|(key, _)| has_word(key, &["day", "date", "weekday", "week"]) || is_mentioned(key));
    let is_short = words(text).len() <= 5 && is_about_days;
    let is_a_remark = has_word(text, &BOOKKEEPING) || has_word(text, &["added", "changed", "since", "from"]);
    (is_short && !is_a_remark && is_mentioned(text)).then(|| text.into())
}

//! Words in headings and cells.

/// The words of a name such as `start_time`, `Start (h)` or `shiftStart`.
pub fn words(name: &str) -> impl Iterator<Item = &str> {
    name.split(|character: char| !character.is_alphanumeric()).flat_map(humps)
}

/// The parts of a run of letters, each of which begins where a capital follows a small letter.
fn humps(mut run: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut neighbours = run.chars().zip(run.char_indices().skip(1));
        let hump = neighbours.find(|(before, (_, after))| before.is_lowercase() && after.is_uppercase());
        let (word, rest) = run.split_at(hump.map_or(run.len(), |(_, (at, _))| at));
        run = rest;
        (!word.is_empty()).then_some(word)
    })
}

fn lowered(text: &str) -> impl Iterator<Item = char> {
    text.chars().flat_map(char::to_lowercase)
}

/// Whether one of the name's words is among these lower-case ones.
pub fn has_word(name: &str, wanted: &[&str]) -> bool {
    words(name).any(|word| wanted.iter().any(|other| lowered(word).eq(other.chars())))
}

/// Whether the name's letters and digits are those of these lower-case parts, one after the other.
pub fn spells(name: &str, parts: &[&str]) -> bool {
    let letters = lowered(name).filter(|character| character.is_alphanumeric());
    letters.eq(parts.iter().flat_map(|part| part.chars()))
}

/// Whether `value` is one of the lower-case words of `list`, which spaces separate.
pub fn is_listed(list: &str, value: &str) -> bool {
    let value = value.trim_end_matches('.');
    let mut words = list.split_ascii_whitespace();
    if value.is_ascii() {
        words.any(|word| word.eq_ignore_ascii_case(value))
    } else {
        words.any(|word| lowered(value).eq(word.chars()))
    }
}

/// A yes or a no, however it is spelt.
pub fn truth(value: &str) -> Option<bool> {
    if is_listed("1 +1 + y yes t true x present ja wahr oui vrai sí verdadero", value) {
        return Some(true);
    }
    is_listed("0 n no f false absent nein falsch non faux falso", value).then_some(false)
}

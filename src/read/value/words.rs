//! Words in names and cells.

/// The lower-case words of a name such as `start_time`, `Start (h)` or `shiftStart`.
pub fn words(name: &str) -> Vec<String> {
    let mut spaced = String::new();
    for (before, character) in std::iter::once(' ').chain(name.chars()).zip(name.chars()) {
        if before.is_lowercase() && character.is_uppercase() {
            spaced.push(' ');
        }
        spaced.extend(character.to_lowercase());
    }
    spaced
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}

pub fn has_word(name: &str, wanted: &[&str]) -> bool {
    words(name).iter().any(|word| wanted.contains(&word.as_str()))
}

/// Whether `value` is one of the lower-case words of `list`, which spaces separate.
pub fn is_listed(list: &str, value: &str) -> bool {
    let value = value.trim_end_matches('.').to_lowercase();
    list.split_whitespace().any(|word| word == value)
}

/// A yes or a no, however it is spelt.
pub fn truth(value: &str) -> Option<bool> {
    [true, false]
        .into_iter()
        .find(|&yes| is_listed(if yes { "1 +1 y yes t true x" } else { "0 n no f false" }, value))
}

pub fn is_total(name: &str) -> bool {
    let name = name.trim_end_matches(':');
    ["total", "totals", "grand total", "sum", "row total", "column total"]
        .iter()
        .any(|word| name.eq_ignore_ascii_case(word))
}

/// What models of ecosystems list beside the species.
pub fn is_flow(name: &str) -> bool {
    is_listed("import imports export exports input output respiration", name)
}

//! The cells of one trait, as numbers or as texts.

use super::table::{MISSING, Matched};
use crate::read::build::common::*;
use crate::read::value::number::{self, Decimal};

/// What tables hold in place of a value that was never measured.
const PLACEHOLDERS: [f64; 3] = [-99.0, -999.0, -9999.0];

/// One cell with a value.
struct Cell<'a> {
    species: usize,
    text: &'a str,
    line: u64,
    file: &'a str,
    /// `None` if it is not written as a number.
    number: Option<Outcome<Decimal>>,
}

/// The cells under one heading, in all the tables that have it.
pub struct Column<'a> {
    pub title: String,
    cells: Vec<Cell<'a>>,
}

impl<'a> Column<'a> {
    pub fn new(title: String, places: &[(&Matched<'a>, usize)], missing: &[String]) -> Column<'a> {
        let is_missing = |text: &str| {
            let is_alike =
                |given: &String| given == text || cell(given).is_some_and(|value| Some(value) == cell(text));
            MISSING.contains(&text) || missing.iter().any(is_alike)
        };
        let mut cells = Vec::new();
        for &(matched, column) in places {
            for &(species, row) in matched.rows.iter().filter(|(_, row)| !is_missing(row.get(column))) {
                let text = row.get(column);
                let number = number::parse(text, &mut matched.style(column).decimal_mark);
                cells.push(Cell { species, text, line: row.line, file: &matched.table.name, number });
            }
        }
        Column { title, cells }
    }

    pub fn is_empty(&self) -> bool {
        self.cells.is_empty()
    }

    /// A column of numbers with a few other cells is not text, but faulty.
    pub fn is_text(&self) -> bool {
        2 * self.cells.iter().filter(|cell| cell.number.is_some()).count() < self.cells.len()
    }

    /// Each species' text, or "" if it has none.
    pub fn texts(&self, species: &[String]) -> Outcome<Vec<String>> {
        self.by_species(species, |cell| Ok(cell.words()))
            .map(|texts| texts.into_iter().map(Option::unwrap_or_default).collect())
    }

    /// Each species' value, or NaN if it has none. Texts are numbered.
    pub fn values(&self, species: &[String], settings: &Settings) -> Outcome<Vec<f64>> {
        let (mut codes, mut exact, is_text) = (HashMap::new(), HashMap::new(), self.is_text());
        let values = self.by_species(species, |cell| {
            if is_text {
                let next = codes.len() as f64;
                return Ok(*codes.entry(cell.words()).or_insert(next));
            }
            let not_a_number = || {
                let cause = format!(
                    "{} is no number, though others under {} are",
                    quoted(cell.text),
                    quoted(&self.title)
                );
                Err(Problem::new(
                    cause,
                    format!("Correct it, or if it means no value, give --missing {}", quoted(cell.text)),
                ))
            };
            let number = cell.number.clone().unwrap_or_else(not_a_number)?;
            // Past 2^53, two whole numbers can become one.
            match exact
                .insert(number.rounded().to_bits(), number)
                .filter(|other| number.places == 0 && *other != number)
            {
                Some(other) => Err(Problem::new(
                    format!("{number} and {other} differ too little to be told apart"),
                    "Subtract a round number from all",
                )),
                None => Ok(number.rounded()),
            }
        })?;
        let values: Vec<f64> = values.into_iter().map(|value| value.unwrap_or(f64::NAN)).collect();
        let is_settled = settings.missing.iter().any(String::is_empty)
            || values.iter().any(|value| *value < 0.0 && !PLACEHOLDERS.contains(value));
        match self.cells.iter().find(|cell| !is_settled && values[cell.species] < 0.0) {
            Some(cell) => {
                let cause =
                    format!("{} under {} could mean that there is no value", cell.text, quoted(&self.title));
                Err(cell.blamed(Problem::new(
                    cause,
                    format!("If so, give --missing {}; if it is a value, give --missing ''", cell.text),
                )))
            }
            None => Ok(values),
        }
    }

    fn by_species<T: PartialEq + Clone>(
        &self,
        species: &[String],
        mut read: impl FnMut(&Cell<'a>) -> Outcome<T>,
    ) -> Outcome<Vec<Option<T>>> {
        let mut values = vec![None; species.len()];
        for cell in &self.cells {
            let value = read(cell).map_err(|problem| cell.blamed(problem))?;
            if values[cell.species].replace(value.clone()).is_some_and(|earlier| earlier != value) {
                let cause = format!(
                    "{} is listed twice, with different values for {}",
                    quoted(&species[cell.species]),
                    quoted(&self.title)
                );
                return Err(cell
                    .blamed(Problem::new(cause, "Keep one row, or choose rows as with --where site=north")));
            }
        }
        Ok(values)
    }
}

impl Cell<'_> {
    /// Texts that differ only in their kind or number of blanks are one class.
    fn words(&self) -> String {
        self.text.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    fn blamed(&self, problem: Problem) -> Problem {
        problem.at(self.line).in_file(self.file)
    }
}

//! Measured traits: a column of names, and a trait in each other one.

use crate::read::build::common::*;
use crate::read::value::parse;

/// The name of each trait, with its values for these resources. Rows about other species do not matter.
pub fn read(table: &Table, resources: &[&str]) -> Outcome<Vec<(String, Vec<f64>)>> {
    let rows: Vec<Row> = table.data().filter(|row| row.width() > 1).collect();
    let (width, known) =
        (rows.iter().map(Row::width).max(), HashSet::<&str>::from_iter(resources.iter().copied()));
    let width = width
        .ok_or_else(|| Problem::new("there is no trait in it", "Give each a column beside the names"))?;
    let matches = |&column: &usize| rows.iter().filter(|row| known.contains(row.get(column))).count();
    let (key, mut by_name) = ((0..width).rev().max_by_key(matches).unwrap_or(0), HashMap::new());
    let is_header =
        |row: &&Row| !known.contains(row.get(key)) && cell(row.get(usize::from(key == 0))).is_none();
    for row in rows.iter().filter(|row| known.contains(row.get(key))) {
        if by_name.insert(row.get(key), row).is_some_and(|old: &Row| !old.repeats(row)) {
            return Err(Problem::new(format!("{} has two different rows", quoted(row.get(key))), "Keep one")
                .at(row.line));
        }
    }
    let read_column = |column: usize| {
        let (title, style) = (names::title(rows.first().filter(is_header), column), table.style(column));
        let value = |name: &&str| {
            let place = format!("{} of the resource {}", quoted(&title), quoted(name));
            let Some(row) = by_name.get(name).filter(|row| !["", "NA", "NaN"].contains(&row.get(column)))
            else {
                return Err(Problem::new(
                    format!("there is no value for {place}"),
                    "Add one, or leave the species out with --drop",
                ));
            };
            let Ok(Position::Number(number)) = parse(row.get(column), &mut { style }) else {
                let cause = format!("{place} is {}, which is not plainly a number", quoted(row.get(column)));
                return Err(Problem::new(cause, "Keep only names and numbers").at(row.line));
            };
            Ok(number.rounded())
        };
        resources.iter().map(value).collect::<Outcome<_>>().map(|values| (title, values))
    };
    (0..width).filter(|&column| column != key).map(read_column).collect()
}

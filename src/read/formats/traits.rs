//! Measured traits: names in the first column, and a trait in each other one.

use crate::read::build::common::*;
use crate::read::value::parse;

/// The name of each trait, with its values for these resources. Rows about other species do not matter.
pub fn read(table: &Table, resources: &[&str]) -> Outcome<Vec<(String, Vec<f64>)>> {
    let rows: Vec<Row> = table.data().filter(|row| row.width() > 1).collect();
    let header = rows.first().filter(|row| !resources.contains(&row.get(0)) && cell(row.get(1)).is_none());
    let (mut by_name, mut style) = (HashMap::new(), Style::default());
    for row in &rows {
        row.fields().skip(1).for_each(|text| _ = parse(text, &mut style));
        if by_name
            .insert(row.get(0), row)
            .is_some_and(|old: &Row| !old.repeats(row) && resources.contains(&row.get(0)))
        {
            return Err(Problem::new(format!("{} has two different rows", quoted(row.get(0))), "Keep one")
                .at(row.line));
        }
    }
    style.decimal_mark = style.decimal_mark.or((table.delimiter != b';').then_some(DecimalMark::Point));
    let value = |column: usize, name: &str| {
        let place = format!("{} of the resource {}", quoted(&names::title(header, column)), quoted(name));
        let row = by_name.get(name).filter(|row| !["", "NA", "NaN"].contains(&row.get(column)));
        let row = row.ok_or_else(|| {
            Problem::new(
                format!("there is no value for {place}"),
                "Add one, or leave the species out with --drop",
            )
        })?;
        match parse(row.get(column), &mut { style }) {
            Ok(Position::Number(number)) => Ok(number.rounded()),
            _ => Err(Problem::new(
                format!("{place} is {}, which is not plainly a number", quoted(row.get(column))),
                "Keep only names and numbers",
            )
            .at(row.line)),
        }
    };
    let width = rows
        .iter()
        .map(Row::width)
        .max()
        .ok_or_else(|| Problem::new("there is no trait in it", "Give each a column beside the names"))?;
    (1..width)
        .map(|column| {
            Ok((
                names::title(header, column),
                resources.iter().map(|name| value(column, name)).collect::<Outcome<_>>()?,
            ))
        })
        .collect()
}

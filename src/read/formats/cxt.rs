//! Formal contexts in Burmeister's format: "B", a title, two counts, the names, and a row of X and . for each object.

use crate::read::build::common::*;
use crate::read::build::context::Context;

pub fn is_signed(document: &Document) -> bool {
    let has_counts = document.opening().skip(1).take(3).filter(|line| is_count(line)).count() > 1;
    document.first_line(&[]) == "B" && has_counts
}

pub fn read(document: &Document, _: &Settings, _: &mut Remarks) -> Outcome<Input> {
    let lines: Vec<(u64, &str)> = numbered(document.text).map(|(line, text)| (line, text.trim())).collect();
    let (objects, attributes, body) = match &lines[..] {
        [(b, "B"), (title, _), (_, objects), (_, attributes), body @ ..]
            if *title == b + 1 && is_count(attributes) =>
        {
            (objects, attributes, body)
        }
        [(_, "B"), (_, objects), (_, attributes), body @ ..] => (objects, attributes, body),
        _ => return Err(Problem::damaged("it does not start with \"B\" and two counts").at(1)),
    };
    let mut context = Context::new(size(objects)?, size(attributes)?)?;
    let (objects, attributes) = (context.object_count(), context.attribute_count());
    let rows = if attributes == 0 { 0 } else { objects };
    if body.len() != objects + attributes + rows {
        return Err(wrong_count(
            "lines of names and crosses",
            (objects + attributes + rows) as u128,
            body.len() as u128,
        ));
    }
    let (names, rows) = body.split_at(objects + attributes);
    for (object, &(line, row)) in rows.iter().enumerate() {
        if row.len() != attributes || row.contains(|mark| !"Xx.".contains(mark)) {
            return Err(Problem::damaged(format!("the row is not {attributes} marks, each X or .")).at(line));
        }
        row.match_indices(['X', 'x']).for_each(|(attribute, _)| context.cross(object, attribute));
    }
    context.finish(Labels::named(names.iter().map(|name| name.1)), "formal context")
}

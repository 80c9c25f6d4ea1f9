//! Tables of genes, some of which give a minus-strand row from its high end to its low one.

use super::columns::Columns;
use super::sequences::is_about_genes;
use crate::read::build::common::*;
use crate::read::build::records::Records;

/// Whether the row is short if it runs down from its start, and long if it wraps.
fn runs_down(record: &Record, circle: Decimal) -> bool {
    (0.0..circle.rounded() / 2.0).contains(&(record.start.rounded() - record.end.rounded()))
        && record.end.is_below(record.start)
}

/// Turns round the `minus` rows, if they run downward.
pub fn turn(records: &mut Records, minus: &[usize], circle: Decimal, remarks: &mut Remarks) -> Outcome<()> {
    let Some(down) = minus.iter().map(|&at| records.get(at)).find(|record| runs_down(record, circle)) else {
        return Ok(());
    };
    minus.iter().try_for_each(|&at| {
        let Record { line, start, end } = records.get(at);
        let record = &Record { line, start: end, end: start };
        records.set(at, *record);
        let cause = || {
            format!(
                "this minus-strand row starts at its low end, but the one on line {} at its high end",
                down.line
            )
        };
        if runs_down(record, circle) {
            Err(Problem::new(cause(), "Write them all in one way").at(record.line))
        } else {
            Ok(())
        }
    })?;
    remarks.note("minus-strand rows start at their high end, and were turned round");
    Ok(())
}

/// With no strands to go by, a gene that would wrap most of the way round is likelier to run backward.
pub fn refuse_backward(
    records: &Records,
    columns: &Columns,
    circle: Decimal,
    has_sequences: bool,
) -> Outcome<()> {
    match (has_sequences || is_about_genes(columns))
        .then(|| records.iter().find(|record| runs_down(record, circle)))
        .flatten()
    {
        Some(record) => {
            let cause = "this row could be on the minus strand, or wrap most of the way round";
            Err(Problem::new(cause, "Add a column \"strand\" of + and -").at(record.line))
        }
        None => Ok(()),
    }
}

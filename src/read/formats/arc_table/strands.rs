//! Tables of genes, some of which give a minus-strand row from its high end to its low one.

use crate::read::build::common::*;
use crate::read::build::records::Records;

/// Whether the row is short if it runs down from its start, and long if it wraps.
pub fn runs_down(record: &Record, circle: Decimal) -> bool {
    record.end.is_below(record.start)
        && record.start.rounded() - record.end.rounded() < circle.rounded() / 2.0
}

/// Turns round the `minus` rows, if they run downward.
pub fn turn(records: &mut Records, minus: &[usize], circle: Decimal, remarks: &mut Remarks) -> Outcome<()> {
    let Some(down) = minus.iter().map(|&at| records.get(at)).find(|record| runs_down(record, circle)) else {
        return Ok(());
    };
    for &at in minus {
        let Record { line, start, end } = records.get(at);
        records.set(at, Record { line, start: end, end: start });
        if runs_down(&records.get(at), circle) {
            let cause = format!(
                "this minus-strand row starts at its low end, but the one on line {} at its high end",
                down.line
            );
            return Err(Problem::new(cause, "Write them all in one way").at(line));
        }
    }
    remarks.note("minus-strand rows start at their high end, and were turned round");
    Ok(())
}

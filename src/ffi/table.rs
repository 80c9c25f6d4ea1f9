//! What a table means, for languages that hold tables of their own.

use super::arguments::{array, output, required};
use super::rep::BoxQuestion;
use super::status::{BoxStatus, Failure, guard};
use super::text::texts;
use crate::MAX_EDGES;
use crate::table::{self, Column, Doubt};
use libc::{c_char, size_t};
use std::mem::MaybeUninit;
use std::ptr::null;

/// `BoxQuestion` in the header, through `cbindgen.toml`.
type AnyQuestion = i32;

/// Finds the two columns that hold the ends of a table's pairs, by their headings. Since 0.2.0.
///
/// These four calls are for wrappers: with them, a data frame means what a file means to the command. All texts are
/// UTF-8, and end in a NUL. If the headings name no ends, both outputs are `count`. For a web or an order they must
/// also give a direction, and `source` is then the resource, or the lower element.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_table_find_ends(
    headings: *const *const c_char,
    count: size_t,
    question: AnyQuestion,
    source: Option<&mut MaybeUninit<size_t>>,
    target: Option<&mut MaybeUninit<size_t>>,
) -> BoxStatus {
    guard(|| {
        let (source, target) = (required(source, "source")?, required(target, "target")?);
        // SAFETY: the header asks for so many texts.
        let headings = unsafe { texts(headings, null(), count, "headings")? };
        let is_order = question == BoxQuestion::Order as i32;
        let needs_direction = is_order || question == BoxQuestion::Web as i32;
        let found =
            table::end_columns(&headings, is_order).filter(|ends| ends.is_directed || !needs_direction);
        let columns = found.map_or([count; 2], |ends| ends.columns);
        source.write(columns[0]);
        target.write(columns[1]);
        Ok(())
    })
}

/// Says which rows of a table are pairs, from its columns other than the two ends. O(cells). Since 0.2.0.
///
/// `cells` has one column after another, with an empty text for no value. A row is no pair if it has a zero or a "no" in
/// the column `weight`, for which `column_count` means none. For a web that is not reversed, `resources` is the heading
/// of the end that is taken to be eaten, and otherwise it is NULL.
///
/// BOX_STATUS_INVALID_ARGUMENT names a column that could give the table another meaning.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_table_find_pairs(
    headings: *const *const c_char,
    column_count: size_t,
    cells: *const *const c_char,
    weight: size_t,
    resources: *const c_char,
    is_pair: *mut bool,
    row_count: size_t,
) -> BoxStatus {
    guard(|| {
        // SAFETY: the header asks for arrays of these lengths.
        let (headings, cells, resources, is_pair) = unsafe {
            (
                texts(headings, null(), column_count, "headings")?,
                texts(cells, null(), column_count.saturating_mul(row_count), "cells")?,
                texts(&resources, null(), usize::from(!resources.is_null()), "resources")?,
                output(is_pair, row_count, row_count, "is_pair")?,
            )
        };
        let column = |at: usize| &cells[at * row_count..][..row_count];
        let has_weight = weight < column_count;
        for (at, heading) in headings.iter().enumerate() {
            match at == weight {
                true => check_weights(heading, column(at))?,
                false => check_other(heading, column(at), resources.first().copied(), has_weight)?,
            }
        }
        for (row, place) in is_pair.iter_mut().enumerate() {
            place
                .write(!has_weight || table::weight(column(weight)[row]).is_some_and(|weight| weight != 0.0));
        }
        Ok(())
    })
}

fn check_weights(heading: &str, cells: &[&str]) -> Result<(), Failure> {
    cells.iter().find(|cell| table::weight(cell).is_none()).map_or(Ok(()), |cell| {
        Err(Failure::doubt(format_args!(
            "{cell:?} under {heading:?} is no weight; put 0 where there is no edge"
        )))
    })
}

fn check_other(
    heading: &str,
    cells: &[&str],
    resources: Option<&str>,
    has_weight: bool,
) -> Result<(), Failure> {
    let mut column = Column::new(heading, resources);
    for cell in cells {
        let Some(doubt) = column.see(cell) else { continue };
        let remedy = match doubt {
            Doubt::SecondGraph => "keep the rows of one graph",
            Doubt::Removal => "keep the edges that remain",
            Doubt::BothWays => "write all pairs in one order",
            Doubt::FurtherEnd => "give each pair a row of its own",
            Doubt::FirstEats => "give the option reverse",
        };
        return Err(Failure::doubt(format_args!(
            "{cell:?} under {heading:?} {doubt}; {remedy}, or drop that column"
        )));
    }
    if column.may_mark_absence() && !has_weight {
        let remedy = "if so, name that column as the weight, and if not, drop it";
        return Err(Failure::doubt(format_args!(
            "a zero, a negative number or a blank under {heading:?} could mean no edge; {remedy}"
        )));
    }
    Ok(())
}

/// Checks the labels of a matrix's rows and columns. Since 0.2.0.
///
/// For a web that is not reversed, give the names of its two axes, which may be empty, and otherwise NULL for `axes`.
/// BOX_STATUS_INVALID_ARGUMENT says that a label stands for totals, or that the consumers are in the rows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_table_check_labels(
    labels: *const *const c_char,
    count: size_t,
    axes: *const *const c_char,
) -> BoxStatus {
    guard(|| {
        let axis_count = if axes.is_null() { 0 } else { 2 };
        // SAFETY: the header asks for so many texts.
        let (labels, axes) =
            unsafe { (texts(labels, null(), count, "labels")?, texts(axes, null(), axis_count, "axes")?) };
        if let Some(label) = labels.iter().find(|label| table::is_margin(label)) {
            return Err(Failure::doubt(format_args!(
                "{label:?} seems to hold totals; drop it, or rename it"
            )));
        }
        match axes[..] {
            [rows, columns] if table::rows_eat(rows, columns) => Err(Failure::doubt(format_args!(
                "this matrix has its consumers in its rows; transpose it, or give the option reverse"
            ))),
            _ => Ok(()),
        }
    })
}

/// Says whether a matrix with no names for its rows could be a list of pairs instead. Since 0.2.0.
///
/// The matrix has `column_count` columns, and `cells` has the first two of them, one after the other.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn box_table_could_be_pairs(
    cells: *const f64,
    count: size_t,
    column_count: size_t,
    could: Option<&mut MaybeUninit<bool>>,
) -> BoxStatus {
    guard(|| {
        // SAFETY: the header asks for so many cells.
        let cells = unsafe { array(cells, count, "cells", ("cells", MAX_EDGES))? };
        required(could, "could")?.write(table::could_be_pairs(cells, column_count));
        Ok(())
    })
}

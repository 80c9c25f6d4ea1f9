//! Whether the top row and a first column of numbers hold labels or cells.

use crate::read::build::common::*;
use crate::read::table::cells::{is_binary, is_blank, is_text};
use crate::read::value::number::count_up;

#[derive(Clone, Copy)]
pub struct Margins {
    pub has_header: bool,
    /// The first column holds numbers, which are labels.
    pub has_ids: bool,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Labelling {
    No,
    Possible,
    Likely,
    Sure,
}

impl Labelling {
    /// Distinct whole numbers could be labels. They likely are if they count, or if no cell is such a number.
    fn of<'a>(line: impl Iterator<Item = &'a str>, are_cells_binary: bool) -> Labelling {
        let ids: Vec<u128> = line.map(number).collect::<Option<_>>().unwrap_or_default();
        let counts = ids.len() > 3 && count_up(&ids);
        if ids.iter().collect::<HashSet<_>>().len() < ids.len() || ids.iter().all(|&id| id <= 1) {
            Labelling::No
        } else if are_cells_binary || counts || (ids.len() > 5 && ids.is_sorted()) {
            Labelling::Likely
        } else {
            Labelling::Possible
        }
    }

    /// Whether the line holds labels, in each reading that fits.
    fn readings(self) -> &'static [bool] {
        match self {
            Labelling::No => &[false],
            Labelling::Sure => &[true],
            _ => &[true, false],
        }
    }
}

impl Margins {
    /// `cells` are the columns of numbers. Of the readings that fit, one that makes the matrix square comes first, and then a likely one.
    pub fn find(
        top: &Row,
        body: &[Row],
        cells: &[usize],
        (height, has_names): (usize, bool),
        settings: &Settings,
    ) -> Outcome<Margins> {
        let inner = || cells.iter().copied().filter(|&at| at > 0);
        let are_binary = body
            .iter()
            .all(|row| inner().map(|at| row.get(at)).all(|cell| is_blank(cell) || is_binary(cell)));
        let has_names_on_top = inner().any(|at| is_text(top.get(at)));
        let starts_with_numbers = cells.first() == Some(&0);
        let on_top = Labelling::of(inner().map(|at| top.get(at)), are_binary);
        let has_corner = match top.get(0) {
            "" => has_names_on_top || on_top > Labelling::No,
            corner => {
                // Above numbers, "No." is a heading, and no zero.
                let is_word = is_text(corner)
                    || (corner.contains(char::is_alphabetic) && Column::new(body, 0).mostly(is_count));
                HEADING.make_up(corner) || (is_word && starts_with_numbers && !has_names_on_top)
            }
        };
        let on_top = match settings.header || has_names_on_top || has_corner {
            _ if settings.no_header => Labelling::No,
            true => Labelling::Sure,
            false => on_top,
        };
        let at_side = match starts_with_numbers && settings.label.is_none() {
            true if has_corner => Labelling::Sure,
            true if !has_names => Labelling::of(body.iter().map(|row| row.get(0)), are_binary),
            _ => Labelling::No,
        };

        let with_header = |&has_header: &bool| {
            at_side.readings().iter().map(move |&has_ids| Margins { has_header, has_ids })
        };
        let mut readings: Vec<Margins> = on_top.readings().iter().flat_map(with_header).collect();
        // Numbers on one side cannot be the names on the other.
        let is_square = |own: &Margins| {
            let is_mixed =
                (own.has_ids && has_names_on_top) || (own.has_header && has_names && !has_names_on_top);
            !settings.bipartite
                && !is_mixed
                && height - usize::from(own.has_header) == cells.len() - usize::from(own.has_ids)
        };
        prefer(&mut readings, is_square);
        prefer(&mut readings, |own| own.has_header && on_top == Labelling::Likely);
        prefer(&mut readings, |own| own.has_ids && at_side == Labelling::Likely);
        match readings[..] {
            [first, .., last] if first.has_header != last.has_header => Err(Problem::choice(
                "the first row could hold labels or cells",
                [Flag::Header, Flag::NoHeader],
            )),
            [_, _] => Err(Problem::choice(
                "the first column could hold labels or cells",
                [Flag::Label(1), Flag::Label(0)],
            )),
            _ => Ok(readings[0]),
        }
    }
}

fn prefer(readings: &mut Vec<Margins>, test: impl Fn(&Margins) -> bool) {
    if readings.iter().any(&test) {
        readings.retain(test);
    }
}

//! Which row and which column of a table hold the labels of its matrix, and which columns hold the cells.

use crate::read::build::common::*;
use crate::read::table::cells::{entry, is_binary, is_blank, unpacked};

pub struct Layout {
    /// The first row of the matrix, with a corner even if the file has none.
    pub top: Row,
    pub has_header: bool,
    pub labels: Option<usize>,
    pub cells: Vec<usize>,
    /// The rows from the top, and the columns of the table.
    pub height: usize,
    pub width: usize,
}

fn is_text(text: &str) -> bool {
    entry(text).is_none() && !is_blank(text)
}

/// Whether a line of numbers could be labels, and whether it plainly is.
fn as_labels<'a>(line: impl Iterator<Item = &'a str>, is_binary_inside: bool) -> (bool, bool) {
    let Some(ids) = line.map(number).collect::<Option<Vec<u128>>>() else { return (false, false) };
    let could_be = ids.iter().collect::<HashSet<_>>().len() == ids.len() && ids.iter().any(|&id| id > 1);
    let counts = ids.len() > 3 && ids[0] <= 1 && ids.windows(2).all(|two| two[1] == two[0] + 1);
    (could_be, could_be && (is_binary_inside || counts || (ids.len() > 5 && ids.is_sorted())))
}

impl Layout {
    pub fn find(table: &Table, settings: &Settings) -> Outcome<Layout> {
        let width = table.data().map(|row| unpacked(row).width()).max().unwrap_or(0);
        let is_title =
            |row: &Row| row.width() < width.saturating_sub(1).max(2) && !row.fields().any(is_binary);
        let rows = || table.data().map(unpacked).skip_while(is_title);
        let sample: Vec<Row> = rows().take(SAMPLE).collect();
        let [top, body @ ..] = &sample[..] else {
            return Err(Problem::damaged("there are no rows of a matrix"));
        };
        let mut top = top.clone();
        // R's header lacks the corner.
        if body.first().is_some_and(|row| row.slots() == top.slots() + 1)
            && top.width() + 1 == width
            && !top.fields().all(is_binary)
        {
            top.shift();
        }
        let flagged = |name: &String| names::flagged(name, &top, true);
        let ignored = settings.ignore.iter().map(flagged).collect::<Outcome<Vec<_>>>()?;
        let kept = (0..width).filter(|at| !ignored.contains(at));
        let holds_text = |&at: &usize| {
            let cells = Column::new(body, at).cells().filter(|cell| !is_blank(cell));
            let heads_a_row = at > 0 && Column::new(body, 0).cells().any(|label| label == top.get(at));
            !heads_a_row && 2 * cells.clone().filter(|cell| is_text(cell)).count() >= cells.count().max(1)
        };
        let (mut texts, mut cells): (Vec<usize>, Vec<usize>) = kept.partition(holds_text);
        let height = rows().count();
        let chosen = settings
            .label
            .as_ref()
            .map(|name| (name != "0").then(|| flagged(name)).transpose())
            .transpose()?;
        let (has_header, has_ids) = numbered_lines(&top, body, (&cells, height), chosen.is_some(), settings)?;
        if has_ids {
            texts.insert(0, cells.remove(0));
        }
        let headings: HashSet<&str> = top.fields().collect();
        let aptness = |&at: &usize| {
            let column = Column::new(body, at);
            let is_leading = cells.first().is_some_and(|&first| at < first);
            (
                column.cells().filter(|label| headings.contains(label)).count(),
                column.distinct().len(),
                is_leading,
                at,
            )
        };
        let labels = chosen.unwrap_or_else(|| texts.iter().copied().max_by_key(aptness));
        cells.retain(|&at| Some(at) != labels);
        if cells.is_empty() {
            return Err(Problem::new(
                "no column holds the cells of a matrix",
                "Check the delimiter, and any --ignore",
            ));
        }
        Ok(Layout { top, has_header, labels, cells, height, width })
    }

    /// The rows of cells.
    pub fn body(&self, table: &Table) -> impl Iterator<Item = Row> {
        table.data().skip_while(|row| row.place < self.top.place).skip(self.has_header.into()).map(unpacked)
    }
}

/// Whether the top row is a header, and whether a first column of numbers holds labels. Numbers that could be labels or cells
/// are whichever makes the matrix square, or else are labels if they plainly count.
fn numbered_lines(
    top: &Row,
    body: &[Row],
    (cells, height): (&[usize], usize),
    are_labels_chosen: bool,
    settings: &Settings,
) -> Outcome<(bool, bool)> {
    let inner = || cells.iter().copied().filter(|&at| at > 0);
    let is_binary_inside =
        body.iter().all(|row| inner().all(|at| is_blank(row.get(at)) || is_binary(row.get(at))));
    let corner = top.get(0);
    let has_names_on_top = inner().any(|at| is_text(top.get(at)));
    let starts_with_numbers = cells.first() == Some(&0) && !are_labels_chosen;
    let (could_head, plainly_heads) =
        as_labels(inner().map(|at| top.get(at)).filter(|cell| !cell.is_empty()), is_binary_inside);
    let (could_label, plainly_labels) = as_labels(Column::new(body, 0).cells(), is_binary_inside);
    let is_corner = (corner.is_empty() && (has_names_on_top || could_head))
        || HEADING.occur_in(corner)
        || (is_text(corner) && starts_with_numbers && !has_names_on_top);
    let options = |is_so: bool, could_be: bool| {
        [true, false].into_iter().filter(move |&option| if option { is_so || could_be } else { !is_so })
    };
    let heads = options(
        settings.header || (!settings.no_header && (has_names_on_top || is_corner)),
        could_head && !settings.no_header,
    );
    let labels = options(
        starts_with_numbers && is_corner && Column::new(body, 0).cells().count() == body.len(),
        starts_with_numbers && could_label,
    );
    let mut readings: Vec<(bool, bool)> =
        heads.flat_map(|head| labels.clone().map(move |label| (head, label))).collect();
    let mut prefer = |test: &dyn Fn(&(bool, bool)) -> bool| {
        if readings.iter().any(test) {
            readings.retain(test);
        }
    };
    prefer(&|&(head, label)| {
        !settings.bipartite && height - usize::from(head) == cells.len() - usize::from(label)
    });
    prefer(&|&(head, _)| head && plainly_heads);
    prefer(&|&(_, label)| label && plainly_labels);
    match readings[..] {
        [(true, _), .., (false, _)] => {
            Err(Problem::choice("the first row could hold labels or cells", [Flag::Header, Flag::NoHeader]))
        }
        [_, _] => Err(Problem::choice(
            "the first column could hold labels or cells",
            [Flag::Label(1), Flag::Label(0)],
        )),
        _ => Ok(readings[0]),
    }
    .map_err(|problem| problem.at(top.line))
}

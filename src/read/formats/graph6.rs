//! graph6, sparse6 and digraph6: one graph a line, six bits to a character.

use crate::read::build::common::*;

const HEADERS: [&str; 3] = [">>graph6<<", ">>sparse6<<", ">>digraph6<<"];

struct Bits<'a> {
    characters: &'a [u8],
    read: usize,
}

impl Bits<'_> {
    fn left(&self) -> usize {
        6 * self.characters.len() - self.read
    }

    fn take(&mut self, count: usize) -> Option<u64> {
        let bit = |at: usize| u64::from((self.characters[at / 6] - 63) >> (5 - at % 6) & 1);
        let value = (count <= self.left())
            .then(|| (self.read..self.read + count).fold(0, |value, at| value << 1 | bit(at)))?;
        self.read += count;
        Some(value)
    }

    /// The vertex count takes 6, 18 or 36 bits, after zero, one or two characters of all ones.
    fn vertex_count(&mut self) -> Option<u64> {
        let escapes = self.characters.iter().take(2).take_while(|&&character| character == b'~').count();
        self.take(6 * escapes)?;
        self.take([6, 18, 36][escapes])
    }
}

/// Whether a file that starts with this line is in one of these formats.
pub fn is_graph(line: &str) -> bool {
    HEADERS.iter().any(|header| line.contains(header))
        || read(line, &Settings::default(), &mut Remarks::new(false)).is_ok()
}

/// `None` for a line with no graph on it.
pub fn read(line: &str, settings: &Settings, remarks: &mut Remarks) -> Outcome<Option<Input>> {
    let line = line.trim();
    let line = HEADERS.iter().find_map(|header| line.strip_prefix(header)).unwrap_or(line);
    let (marker, code) = match line.as_bytes() {
        [] => return Ok(None),
        [b';', ..] => {
            return Err(Problem::new("this is incremental sparse6", "Convert it first: nauty-copyg -s FILE"));
        }
        [marker @ (b':' | b'&'), ..] => (*marker, &line[1..]),
        _ => (0, line),
    };
    if let Some(stray) = code.chars().find(|character| !('?'..='~').contains(character)) {
        return Err(Problem::in_row(format!(
            "{} cannot stand in a graph6 or sparse6 line",
            quoted(&stray.to_string())
        )));
    }
    let mut bits = Bits { characters: code.as_bytes(), read: 0 };
    let count = bits
        .vertex_count()
        .ok_or_else(|| Problem::in_row("the line is cut off within the number of vertices"))?;
    let mut pairs = Pairs::counted(count.into(), code)?;
    let convention = match marker {
        b':' => read_sparse(&mut bits, &mut pairs).map(|()| "sparse6, vertices from 0"),
        b'&' => read_matrix(&mut bits, &mut pairs, true).map(|()| "digraph6, vertices from 0"),
        _ => read_matrix(&mut bits, &mut pairs, false).map(|()| "graph6, vertices from 0"),
    }?;
    pairs.flow = Flow::arrows(marker == b'&');
    pairs.finish(Labels::Numbered(0), convention, settings, remarks).map(Some)
}

fn read_matrix(bits: &mut Bits, pairs: &mut Pairs, is_directed: bool) -> Outcome<()> {
    let count = pairs.vertex_count;
    let cells =
        if is_directed { (count as u64).pow(2) } else { count as u64 * count.saturating_sub(1) as u64 / 2 };
    let (needed, found) = (cells.div_ceil(6), bits.left() as u64 / 6);
    if needed != found {
        let fault = if found < needed { "cut off" } else { "too long" };
        return Err(Problem::in_row(format!(
            "the line is {fault}: {count} vertices need {needed} characters of edges, and it has {found}"
        )));
    }
    for from in 0..count {
        for to in 0..if is_directed { count } else { from } {
            if bits.take(1) == Some(1) {
                pairs.push(from, to);
            }
        }
    }
    if bits.take(bits.left()) == Some(0) {
        Ok(())
    } else {
        Err(Problem::in_row("the line is damaged: its spare bits are not zero"))
    }
}

/// Each step is a bit that advances the current vertex, then a number: a neighbour, or a jump ahead.
fn read_sparse(bits: &mut Bits, pairs: &mut Pairs) -> Outcome<()> {
    let count = pairs.vertex_count;
    if count < 2 {
        return Ok(());
    }
    let (width, mut current) = ((count - 1).ilog2() as usize + 1, 0);
    loop {
        let step_start = bits.read;
        let step = bits
            .take(1)
            .zip(bits.take(width))
            .map(|(advance, number)| (current + advance as usize, number as usize));
        let Some((vertex, number)) = step.filter(|&(vertex, number)| vertex.max(number) < count) else {
            // What is left must be padding: ones, after at most one zero.
            bits.read = step_start;
            bits.take(1);
            let is_padding = std::iter::from_fn(|| bits.take(1)).all(|bit| bit == 1);
            return if is_padding {
                Ok(())
            } else {
                Err(Problem::in_row("the line is cut off or damaged: it ends within an edge"))
            };
        };
        if number <= vertex {
            pairs.push(vertex, number);
        }
        current = vertex.max(number);
    }
}

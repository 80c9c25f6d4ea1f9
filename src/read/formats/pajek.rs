//! Pajek networks and projects: sections that start with `*`, and vertices from 1.

use crate::read::build::common::*;

/// Parts of a project that are no network. Each has a `*Vertices` line of its own.
const OTHER_OBJECTS: [&str; 5] = ["*partition", "*vector", "*permutation", "*cluster", "*hierarchy"];

#[derive(Clone, Copy, PartialEq)]
enum Section {
    None,
    Vertices,
    Edges,
    Lists,
    Matrix,
}

struct Network<'a> {
    pairs: Pairs,
    /// In a two-mode network, the vertices of the first mode.
    first_mode: Option<usize>,
    labels: HashMap<usize, &'a str>,
    has_undirected: bool,
    has_directed: bool,
    /// The cells read of the matrix in hand.
    cells: u64,
}

pub fn is_signed(document: &Document) -> bool {
    let first = document.first_line(&['%']);
    ["*vertices", "*network"].iter().chain(&OTHER_OBJECTS).any(|start| starts_like(first, start))
}

impl<'a> Network<'a> {
    fn new(sizes: &[&str], document: &Document) -> Outcome<Self> {
        let pairs = Pairs::counted(size(sizes.first().unwrap_or(&""))?, document.text)?;
        let first_mode =
            sizes.get(1).filter(|word| !word.starts_with('%')).map(|word| size(word)).transpose()?;
        if first_mode > Some(pairs.vertex_count as u128) {
            return Err(Problem::damaged("the first mode has more vertices than the network"));
        }
        let first_mode = first_mode.map(|count| count as usize).filter(|&count| count > 0);
        Ok(Network {
            pairs,
            first_mode,
            labels: HashMap::new(),
            has_undirected: false,
            has_directed: false,
            cells: 0,
        })
    }

    /// The rows and columns of a matrix, and the vertex of its first column.
    fn matrix_shape(&self) -> (u64, u64, usize) {
        let count = self.pairs.vertex_count;
        self.first_mode
            .map_or((count as u64, count as u64, 0), |first| (first as u64, (count - first) as u64, first))
    }

    fn end_section(&mut self, section: Section) -> Outcome<()> {
        let ((rows, columns, _), cells) = (self.matrix_shape(), std::mem::take(&mut self.cells));
        if section == Section::Matrix && cells != rows * columns {
            return Err(wrong_count("cells in the matrix", (rows * columns).into(), cells.into()));
        }
        Ok(())
    }

    fn read_line(&mut self, section: Section, text: &'a str) -> Outcome<()> {
        let mut words = text.split_whitespace();
        if section == Section::Matrix {
            return words.try_for_each(|word| self.read_cell(word));
        }
        // "10:" gives the relation of the edge that follows.
        let is_relation =
            |word: &&str| section != Section::Vertices && word.strip_suffix(':').is_some_and(is_count);
        let first = words.find(|word| !is_relation(word)).unwrap_or("");
        let from = self.pairs.vertex(first)?;
        match section {
            Section::Vertices => {
                let rest = text[first.len()..].trim_start();
                let in_quotes = rest.strip_prefix('"').and_then(|rest| rest.split('"').next());
                if self.labels.insert(from, in_quotes.or(words.next()).unwrap_or(first)).is_some() {
                    return Err(Problem::damaged(format!(
                        "vertex {first} is listed twice; a line such as *Edges may be missing"
                    )));
                }
            }
            Section::Edges => self.pairs.push(from, self.pairs.vertex(words.next().unwrap_or(""))?),
            _ => {
                let others = words
                    .map(|word| self.pairs.vertex(word.trim_start_matches('-')))
                    .collect::<Outcome<Vec<_>>>()?;
                others.into_iter().for_each(|to| self.pairs.push(from, to));
            }
        }
        Ok(())
    }

    fn read_cell(&mut self, word: &str) -> Outcome<()> {
        let (rows, columns, first_column) = self.matrix_shape();
        let value = word.parse::<f64>().ok().filter(|value| !value.is_nan());
        let value = value.ok_or_else(|| Problem::damaged(format!("{} is not a number", quoted(word))))?;
        if value != 0.0 && self.cells < rows * columns {
            self.pairs.push((self.cells / columns) as usize, first_column + (self.cells % columns) as usize);
        }
        self.cells += 1;
        Ok(())
    }

    fn finish(mut self, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
        self.pairs.flow =
            Flow::arrows(self.has_directed && !(self.has_undirected && settings.directed_by().is_some()));
        if self.first_mode.is_some() {
            self.pairs.pairs.iter_mut().for_each(|pair| *pair = (pair.0.min(pair.1), pair.0.max(pair.1)));
            self.pairs.flow = Flow::TwoSided(["the first mode".into(), "the second".into()]);
        }
        let mut labels = if self.labels.is_empty() { Labels::Numbered(1) } else { Labels::named([]) };
        for vertex in (0..self.pairs.vertex_count).take_while(|_| !self.labels.is_empty()) {
            labels.push(
                &self.labels.get(&vertex).map_or_else(|| (vertex + 1).to_string(), |label| label.to_string()),
            );
        }
        self.pairs.finish(
            labels,
            "Pajek, with any weights, times and drawing data dropped",
            settings,
            remarks,
        )
    }
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (mut network, mut section, mut section_line) = (None::<Network>, Section::None, 1);
    let (mut is_other_object, mut is_directed, mut others) = (false, false, Vec::new());
    for (line, text) in numbered(document.text)
        .map(|(line, text)| (line, text.trim()))
        .filter(|(_, text)| !text.starts_with('%'))
    {
        if !text.starts_with('*') {
            match network.as_mut().filter(|_| section != Section::None) {
                Some(network) => {
                    remarks.row(line, network.read_line(section, text))?;
                    network.has_directed |= section != Section::Vertices && is_directed;
                    network.has_undirected |= section != Section::Vertices && !is_directed;
                }
                None if is_other_object => {}
                None => return Err(Problem::damaged("this line is in no section").at(line)),
            }
            continue;
        }
        network
            .as_mut()
            .map_or(Ok(()), |network| network.end_section(section))
            .map_err(|problem| problem.at(section_line))?;
        let words = first_fields(text.split_whitespace());
        let keyword = words[0].to_ascii_lowercase();
        (section_line, is_directed) = (line, !keyword.starts_with("*edges"));
        section = match keyword.as_str() {
            "*vertices" if is_other_object => Section::None,
            "*vertices" if network.is_some() => return Err(Problem::several_graphs().at(line)),
            "*vertices" => {
                network = Some(Network::new(&words[1..], document).map_err(|problem| problem.at(line))?);
                Section::Vertices
            }
            "*edges" | "*arcs" if network.is_some() => Section::Edges,
            "*edgeslist" | "*arcslist" if network.is_some() => Section::Lists,
            "*matrix" if network.is_some() => Section::Matrix,
            other if other == "*network" || OTHER_OBJECTS.contains(&other) => {
                is_other_object = other != "*network";
                others.extend(is_other_object.then_some(text));
                Section::None
            }
            _ => {
                return Err(Problem::damaged(format!(
                    "{} is no section of a network here",
                    quoted(words[0])
                ))
                .at(line));
            }
        };
    }
    let mut network =
        network.ok_or_else(|| Problem::damaged("there is no network with a *Vertices line").at(1))?;
    network.end_section(section).map_err(|problem| problem.at(section_line))?;
    remarks.left_out("sections", others);
    network.finish(settings, remarks)
}

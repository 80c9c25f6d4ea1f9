//! The command line.

use crate::files::{self, STANDARD, is_same_file, is_standard_output};
use crate::kinds::Kind;
use crate::read::{Problem, Settings};
use boxicity::Bounds;
use clap::{ArgGroup, Parser, ValueEnum};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  boxicity karate.gml                       boxes for any graph
  boxicity karate.gml --save a.json; boxicity a.json --check
  boxicity web.csv --niche                  boxes for consumers, points for resources
  boxicity web.csv --niche --fit 2 --svg web.svg
  boxicity web.csv --niche --traits traits.csv --compare 2 --shuffles 999
  boxicity below.csv --order                the dimension of a partial order
  boxicity shifts.csv                       times of day, on a circle of 24:00
  boxicity ranges.csv --circle 360 --csv    a box for each row
  boxicity plasmid.gff3 --type gene --svg genes.svg
  nauty-geng 7 | boxicity - --json          one line for each graph
  nauty-geng 8 | boxicity - --at-least 3 --pick
  boxicity *.gml --table                    one row for each graph

Exit status: 0 done, 1 with --arcs-only, some graph is not circular-arc, 2 bad input or usage,
3 a saved answer does not hold, 4 --at-most, --at-least or --lrat was left unsettled,
5 a file could not be written, memory ran out, or there is a bug.";

const OTHER_PICTURES: &str = "png jpg jpeg gif bmp tif tiff webp avif heic pdf eps ps emf wmf svgz";

/// The flags that ask for an answer.
const SOLVING: [&str; 23] = [
    "arcs_only",
    "minimal",
    "fit",
    "at_most",
    "at_least",
    "table",
    "merge",
    "lrat",
    "json",
    "csv",
    "count",
    "model",
    "witness",
    "svg",
    "cnf",
    "save",
    "search",
    "cubes",
    "effort",
    "time_limit",
    "seed",
    "method",
    "verify",
];

/// The flags that mean nothing beside `--compare`.
const NOT_COMPARING: [&str; 18] = [
    "json",
    "csv",
    "count",
    "table",
    "model",
    "witness",
    "svg",
    "cnf",
    "save",
    "edges",
    "check",
    "cubes",
    "limit",
    "minimal",
    "fit",
    "merge",
    "effort",
    "time_limit",
];

/// The flags that ask for a search.
const SEARCHING: [&str; 10] =
    ["search", "cubes", "niche", "order", "minimal", "fit", "limit", "effort", "time_limit", "seed"];

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Method {
    /// The fewest dimensions
    Fewest,
    /// Algorithm 1 of Adiga, Babu and Chandran: at most 2k + 1 for boxicity k
    Algorithm1,
    /// Their Algorithm 2: at most k + 2, if the model has a suitable point
    Algorithm2,
}

/// Turns a graph, or arcs on a circle, into boxes in few dimensions. Two boxes meet exactly when their
/// vertices are adjacent, or their arcs meet.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES, max_term_width = 110, group = ArgGroup::new("limit").multiple(true), group = ArgGroup::new("use_of_traits").multiple(true))]
pub struct Arguments {
    /// Files of arcs or graphs, or - for standard input
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,

    /// Print one line of JSON for each model or graph
    #[arg(long, help_heading = "Output")]
    pub json: bool,
    /// Print the boxes as CSV
    #[arg(long, conflicts_with_all = ["json", "count", "model"], help_heading = "Output")]
    pub csv: bool,
    /// Print the dimension if it is proved, and otherwise both bounds as 2..3; with --json, leave out the boxes
    #[arg(long, conflicts_with_all = ["model", "svg", "verify"], help_heading = "Output")]
    pub count: bool,
    /// Print one row of CSV for each graph, web or order, and for each file that is refused
    #[arg(long, conflicts_with_all = ["json", "csv", "count", "model"], help_heading = "Output")]
    pub table: bool,
    /// Print the input lines of the graphs for which --at-most or --at-least holds
    #[arg(long, requires = "limit", conflicts_with_all = ["json", "csv", "count", "model", "table"], help_heading = "Output")]
    pub pick: bool,
    /// Print the arcs found for a graph as CSV; with --json, add them
    #[arg(long, help_heading = "Output")]
    pub model: bool,
    /// With --json, add a witness for each graph that is not circular-arc
    #[arg(long, help_heading = "Output")]
    pub witness: bool,
    /// Draw the arcs or the graph, and the boxes, to this file or else to standard output
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "-", help_heading = "Output")]
    pub svg: Option<PathBuf>,
    /// The heading of that picture, or '' for none
    #[arg(long, value_name = "TEXT", requires = "svg", help_heading = "Output")]
    pub title: Option<String>,
    /// Do not shorten long names in that picture
    #[arg(long, requires = "svg", help_heading = "Output")]
    pub whole_names: bool,
    /// Write a formula to this file, as DIMACS CNF, that is unsatisfiable if the lower bound holds
    #[arg(long, value_name = "FILE", conflicts_with = "count", help_heading = "Output")]
    pub cnf: Option<PathBuf>,
    /// Write that formula's refutation to this file, as LRAT
    #[arg(long, value_name = "FILE", requires = "cnf", help_heading = "Output")]
    pub lrat: Option<PathBuf>,
    /// Leave the comments out of that formula
    #[arg(long, requires = "cnf", help_heading = "Output")]
    pub no_comments: bool,
    /// Save the input, the boxes and the whole proof to this file, also during a long search; .gz is gzipped
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub save: Option<PathBuf>,
    /// Print every edge, link or arc that was read as CSV, and solve nothing
    #[arg(long, conflicts_with_all = SOLVING, help_heading = "Output")]
    pub edges: bool,
    /// Check both bounds of a saved answer, and do nothing else
    #[arg(long, conflicts_with_all = SOLVING, conflicts_with = "edges", help_heading = "Output")]
    pub check: bool,
    /// Check too that the answer is about this input, to which any flags for reading apply
    #[arg(long, value_name = "FILE", requires = "check", help_heading = "Output")]
    pub against: Option<PathBuf>,
    /// Say on standard error which technique moved which bound, and when
    #[arg(long, help_heading = "Output")]
    pub verbose: bool,

    /// Do not search, and refuse a graph that is not circular-arc; implied by --model, --witness, --method and --cut
    #[arg(long, conflicts_with_all = SEARCHING, help_heading = "Solving")]
    pub arcs_only: bool,
    /// Search on where the bounds of arcs or of a saved answer differ; a graph is searched anyway
    #[arg(long, help_heading = "Solving")]
    pub search: bool,
    /// Search for cubes of one size, which gives the cubicity
    #[arg(long, conflicts_with_all = ["model", "niche", "order"], help_heading = "Solving")]
    pub cubes: bool,
    /// Search only until it is known whether K dimensions are enough
    #[arg(long, value_name = "K", group = "limit", help_heading = "Solving")]
    pub at_most: Option<usize>,
    /// Search only until it is known whether K dimensions are needed
    #[arg(long, value_name = "K", group = "limit", help_heading = "Solving")]
    pub at_least: Option<usize>,
    /// Search, and shrink the evidence until no vertex can be taken out; that gets the last third of a time limit
    #[arg(long, help_heading = "Solving")]
    pub minimal: bool,
    /// Find boxes in K dimensions that keep every edge, or K linear extensions of an order, with few false pairs
    #[arg(long, value_name = "K", group = "use_of_traits", conflicts_with_all = ["cubes", "limit", "minimal", "save", "cnf", "model", "merge"], help_heading = "Solving")]
    pub fit: Option<usize>,
    /// A table of a web's species and their traits, for --compare or as fixed dimensions of --fit; may be repeated
    #[arg(long, value_name = "TABLE", requires = "use_of_traits", help_heading = "Traits")]
    pub traits: Vec<PathBuf>,
    /// Print CSV that ranks every combination of up to K traits by how well it explains a web
    #[arg(long, value_name = "K", requires = "traits", group = "use_of_traits", conflicts_with_all = NOT_COMPARING, help_heading = "Traits")]
    pub compare: Option<usize>,
    /// Set each combination against so many shuffles of the species' traits
    #[arg(long, value_name = "N", requires = "compare", help_heading = "Traits")]
    pub shuffles: Option<usize>,
    /// Take the best boxes and the best proof of several saved answers
    #[arg(long, conflicts_with_all = ["cubes", "Settings"], help_heading = "Solving")]
    pub merge: bool,
    /// Use this many threads; the boxes of an effort do not depend on it [default: 0, one for each core]
    #[arg(long, value_name = "N", help_heading = "Solving")]
    pub threads: Option<usize>,
    /// How hard to search: 0 gives the first answer [default: 1, some seconds]
    #[arg(long, value_name = "X", value_parser = amount, allow_hyphen_values = true, help_heading = "Solving")]
    pub effort: Option<f64>,
    /// Search each graph for this long, unless its bounds meet
    #[arg(long, value_name = "SECONDS", value_parser = amount, allow_hyphen_values = true, help_heading = "Solving")]
    pub time_limit: Option<f64>,
    /// Seed the search's random choices [default: 0]
    #[arg(long, value_name = "N", help_heading = "Solving")]
    pub seed: Option<u64>,
    /// How to find the boxes of arcs [default: fewest]
    #[arg(long, help_heading = "Solving")]
    pub method: Option<Method>,
    /// Check every pair of boxes against the input
    #[arg(long, help_heading = "Solving")]
    pub verify: bool,

    #[command(flatten)]
    pub settings: Settings,
}

fn amount(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|value: &f64| value.is_finite() && *value >= 0.0)
        .ok_or("expected a number from 0")
}

/// What goes to standard output.
#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    Summary,
    Json,
    Boxes,
    Count,
    Model,
    Picture,
    Edges,
    Table,
    Pick,
    Comparison,
}

impl Arguments {
    fn draws_to_standard_output(&self) -> bool {
        self.svg.as_deref() == Some(Path::new(STANDARD))
    }

    pub fn style(&self) -> Style {
        let flags = [
            (self.edges, Style::Edges),
            (self.compare.is_some(), Style::Comparison),
            (self.table, Style::Table),
            (self.pick, Style::Pick),
            (self.json, Style::Json),
            (self.csv, Style::Boxes),
            (self.count, Style::Count),
            (self.model, Style::Model),
            (self.draws_to_standard_output(), Style::Picture),
        ];
        flags.into_iter().find(|flag| flag.0).map_or(Style::Summary, |flag| flag.1)
    }

    /// Whether a flag asks for a search, which then applies to every kind of input.
    pub fn asks_for_search(&self) -> bool {
        self.search
            || self.cubes
            || ((self.settings.niche || self.settings.order || self.settings.context) && !self.edges)
            || self.minimal
            || self.fit.is_some()
            || self.has_limit()
            || self.effort.is_some()
            || self.time_limit.is_some()
            || self.seed.is_some()
    }

    /// The flag, if any, for which a graph is not searched.
    pub fn arcs_only_flag(&self) -> Option<&'static str> {
        let flags = [
            (self.arcs_only, "--arcs-only"),
            (self.model, "--model"),
            (self.witness, "--witness"),
            (self.method.is_some(), "--method"),
            (self.settings.cut.is_some(), "--cut"),
        ];
        if self.asks_for_search() { None } else { flags.into_iter().find(|flag| flag.0).map(|flag| flag.1) }
    }

    /// Whether a graph would be searched.
    pub fn may_search(&self) -> bool {
        !self.edges && self.arcs_only_flag().is_none()
    }

    /// One of the paper's algorithms, if one was chosen.
    pub fn algorithm(&self) -> Option<Method> {
        self.method.filter(|&method| method != Method::Fewest)
    }

    pub fn has_limit(&self) -> bool {
        self.at_most.is_some() || self.at_least.is_some()
    }

    /// The verdict on each limit that is given, after its name in JSON. `None` is unsettled.
    pub fn verdicts(
        &self,
        bounds: Bounds,
    ) -> impl Iterator<Item = (&'static str, usize, Option<bool>)> + use<> {
        let at_most = self.at_most.map(|limit| ("at_most", limit, bounds.at_most(limit)));
        at_most.into_iter().chain(self.at_least.map(|limit| ("at_least", limit, bounds.at_least(limit))))
    }

    pub fn shows_edge_count(&self) -> bool {
        matches!(self.style(), Style::Summary | Style::Json | Style::Table)
    }

    /// Whether the output needs more than the bounds.
    pub fn needs_boxes(&self) -> bool {
        !(self.count || self.table || self.pick)
            || self.single_outputs().next().is_some()
            || self.verify
            || !self.traits.is_empty()
    }

    /// The flags that write one graph to a file, if they are given.
    pub fn single_outputs(&self) -> impl Iterator<Item = (Kind, &Path)> {
        [
            (Kind::Picture, &self.svg),
            (Kind::Formula, &self.cnf),
            (Kind::Refutation, &self.lrat),
            (Kind::Answer, &self.save),
        ]
        .into_iter()
        .filter_map(|(kind, path)| Some((kind, path.as_deref()?)))
    }

    /// Refuses what cannot work, before any time is spent.
    pub fn check(&self) -> Result<(), Problem> {
        if self.draws_to_standard_output() && self.style() != Style::Picture {
            return Err(Problem::new(
                "--svg and another output both want standard output",
                "Give --svg a file name",
            ));
        } else if self.asks_for_search() && self.algorithm().is_some() {
            return Err(Problem::new("a search always starts from the fewest folds", "Leave out --method"));
        } else if self.fit == Some(0) {
            return Err(Problem::new("--fit 0 leaves no dimension to fit in", "Give 1 or more"));
        } else if self.fit.is_some() && self.style() == Style::Count {
            return Err(Problem::new(
                "--count prints an exact dimension, which a fit does not give",
                "Give --table or --json",
            ));
        }
        let one_graph = [
            (self.csv, "--csv"),
            (self.model && !self.json, "--model"),
            (self.edges, "--edges"),
            (self.check, "--check"),
            (self.compare.is_some(), "--compare"),
        ];
        let mut one_graph = one_graph.into_iter().filter_map(|(is_given, flag)| is_given.then_some(flag));
        if let Some(flag) = one_graph
            .next()
            .or(self.single_outputs().next().map(|output| output.0.flag()))
            .filter(|_| self.files.len() > 1 && !self.merge)
        {
            return Err(Problem::new(
                format!("there are several files, and {flag} takes one"),
                "Run it for each, or give --table",
            ));
        }
        let extension =
            self.svg.as_deref().and_then(Path::extension).map(|name| name.to_string_lossy().to_lowercase());
        if let Some(name) = extension.filter(|name| OTHER_PICTURES.split(' ').any(|other| other == name)) {
            return Err(Problem::new(
                format!("--svg writes SVG, and not .{name}"),
                "Give a name that ends in .svg, and convert that file",
            ));
        }
        let is_to_file = |&output: &(Kind, &Path)| output != (Kind::Picture, Path::new(STANDARD));
        self.single_outputs().filter(is_to_file).try_for_each(|(kind, path)| self.check_output(kind, path))
    }

    fn check_output(&self, kind: Kind, path: &Path) -> Result<(), Problem> {
        let flag = kind.flag();
        let refuse = |cause: String| Err(Problem::new(cause, "Give it another file name"));
        let is_shared = |(other, its): (Kind, &Path)| other != kind && is_same_file(path, its);
        if path == Path::new(STANDARD) || self.single_outputs().any(is_shared) {
            return refuse(format!("{flag} needs a file of its own"));
        }
        if kind == Kind::Answer && is_standard_output(path) {
            return refuse("--save would replace the file that the output goes to".into());
        }
        let is_replaced = kind == Kind::Answer || !(boxicity::is_stream(path) || is_standard_output(path));
        let is_foreign = || Ok(path.exists() && !kind.may_replace(path)?);
        let is_foreign = match is_replaced {
            true => boxicity::check_writable(path).and_then(|()| is_foreign()),
            false => Ok(false),
        };
        // Whether a save may go over its input is known once that has been read.
        if kind != Kind::Answer || matches!(is_foreign, Ok(true)) {
            self.spare_input(kind, path)?;
        }
        let name = files::name(path);
        match is_foreign {
            Ok(false) => Ok(()),
            Ok(true) => Err(Problem::new(
                format!("{flag} would overwrite {name}, which is no {}", kind.name()),
                format!("Give {flag} a file name of its own, or delete that file"),
            )),
            Err(error) => refuse(format!("cannot write the output: {flag} {name}: {error}")),
        }
    }

    pub fn spare_input(&self, kind: Kind, path: &Path) -> Result<(), Problem> {
        if path.exists() && self.files.iter().chain(&self.traits).any(|input| is_same_file(path, input)) {
            return Err(Problem::new(
                format!("{} would overwrite the input", kind.flag()),
                "Give it another file name",
            ));
        }
        Ok(())
    }
}

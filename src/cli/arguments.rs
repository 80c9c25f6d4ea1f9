//! The command line.

use crate::read::{Problem, Settings};
use clap::{Parser, ValueEnum};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  boxicity karate.gml --search              boxes for any graph
  boxicity karate.gml --search --save a.json; boxicity a.json --check
  boxicity web.csv --niche                  boxes for consumers, points for resources
  boxicity shifts.csv                       times of day, on a circle of 24:00
  boxicity ranges.csv --circle 360 --csv    a box for each row
  boxicity plasmid.gff3 --type gene --svg genes.svg
  nauty-geng 7 | boxicity - --json          one line for each graph

Exit status: 0 done, 1 some graph is not circular-arc and --search was not given, 2 bad input or usage,
3 a saved answer does not hold.";

/// The flags that ask for an answer.
const SOLVING: [&str; 15] = [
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

#[derive(Clone, Copy, ValueEnum)]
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
#[command(version, after_help = EXAMPLES, max_term_width = 110)]
pub struct Arguments {
    /// A file of arcs or graphs, or - for standard input
    pub file: PathBuf,

    /// Print one line of JSON for each model or graph
    #[arg(long, help_heading = "Output")]
    pub json: bool,
    /// Print the boxes as CSV
    #[arg(long, conflicts_with_all = ["json", "count", "model"], help_heading = "Output")]
    pub csv: bool,
    /// Print the dimension alone; with --json, leave out the boxes
    #[arg(long, conflicts_with_all = ["model", "svg", "verify"], help_heading = "Output")]
    pub count: bool,
    /// Print the arcs found for a graph as CSV; with --json, add them
    #[arg(long, help_heading = "Output")]
    pub model: bool,
    /// With --json, add a witness for each graph that is not circular-arc
    #[arg(long, help_heading = "Output")]
    pub witness: bool,
    /// Draw the arcs or the graph, and the boxes, to this file or else to standard output
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "-", help_heading = "Output")]
    pub svg: Option<PathBuf>,
    /// Write a formula to this file, as DIMACS CNF, that is unsatisfiable if the lower bound holds
    #[arg(long, value_name = "FILE", conflicts_with = "count", help_heading = "Output")]
    pub cnf: Option<PathBuf>,
    /// Leave the comments out of that formula
    #[arg(long, requires = "cnf", help_heading = "Output")]
    pub no_comments: bool,
    /// Save the input, the boxes and the whole proof to this file, which is gzipped if it ends in .gz
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub save: Option<PathBuf>,
    /// Print every edge, link or arc that was read as CSV, and solve nothing
    #[arg(long, conflicts_with_all = SOLVING, help_heading = "Output")]
    pub edges: bool,
    /// Check both bounds of a saved answer, and do nothing else
    #[arg(long, conflicts_with_all = SOLVING, conflicts_with_all = ["edges", "Settings"], help_heading = "Output")]
    pub check: bool,
    /// Say on standard error which technique moved which bound, and when
    #[arg(long, help_heading = "Output")]
    pub verbose: bool,

    /// Find boxes for any graph, not only a circular-arc one
    #[arg(long, help_heading = "Solving")]
    pub search: bool,
    /// Search for cubes of one size, which gives the cubicity
    #[arg(long, conflicts_with = "model", help_heading = "Solving")]
    pub cubes: bool,
    /// Use this many threads; the boxes do not depend on it [default: 0, one for each core]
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
    /// How to find the boxes of arcs
    #[arg(long, default_value = "fewest", help_heading = "Solving")]
    pub method: Method,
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
}

impl Arguments {
    pub fn reads_standard_input(&self) -> bool {
        self.file == Path::new("-")
    }

    fn draws_to_standard_output(&self) -> bool {
        self.svg.as_deref() == Some(Path::new("-"))
    }

    pub fn style(&self) -> Style {
        let flags = [
            (self.edges, Style::Edges),
            (self.json, Style::Json),
            (self.csv, Style::Boxes),
            (self.count, Style::Count),
            (self.model, Style::Model),
            (self.draws_to_standard_output(), Style::Picture),
        ];
        flags.into_iter().find(|flag| flag.0).map_or(Style::Summary, |flag| flag.1)
    }

    pub fn searches(&self) -> bool {
        self.search
            || self.cubes
            || (self.settings.niche && !self.edges)
            || self.effort.is_some()
            || self.time_limit.is_some()
            || self.seed.is_some()
    }

    pub fn thread_count(&self) -> usize {
        let cores = || std::thread::available_parallelism().map_or(1, usize::from);
        self.threads.filter(|&threads| threads > 0).unwrap_or_else(cores)
    }

    /// Whether the output needs more than the bounds.
    pub fn needs_boxes(&self) -> bool {
        !self.count || self.save.is_some()
    }

    /// The flags that write one graph to a file, if they are given.
    pub fn single_outputs(&self) -> impl Iterator<Item = (&'static str, &Path)> {
        [("--svg", &self.svg), ("--cnf", &self.cnf), ("--save", &self.save)]
            .into_iter()
            .filter_map(|(flag, path)| Some((flag, path.as_deref()?)))
    }

    /// Refuses what cannot work, before any time is spent.
    pub fn check(&self) -> Result<(), Problem> {
        let rename = |cause: String| Err(Problem::new(cause, "Give it another file name"));
        if self.draws_to_standard_output() && self.style() != Style::Picture {
            return Err(Problem::new(
                "--svg and another output both want standard output",
                "Give --svg a file name",
            ));
        } else if self.searches() && !matches!(self.method, Method::Fewest) {
            return Err(Problem::new("a search always starts from the fewest folds", "Leave out --method"));
        } else if self.cubes && self.settings.niche {
            return Err(Problem::new("--cubes and --niche ask two questions at once", "Give one of them"));
        }
        for (flag, path) in self.single_outputs().filter(|&output| output != ("--svg", Path::new("-"))) {
            let is_shared = |(other, its): (&str, &Path)| other != flag && is_same_file(path, its);
            if path == Path::new("-") || self.single_outputs().any(is_shared) {
                return rename(format!("{flag} needs a file of its own"));
            } else if flag != "--save" {
                self.spare_input(flag, path)?;
            }
            // Only a save needs a second file beside its own. The others may go to a device or a pipe.
            if let (true, Err(error)) = (flag == "--save" || !path.exists(), boxicity::check_writable(path)) {
                return rename(format!("cannot write the output: {flag} {}: {error}", path.display()));
            }
        }
        Ok(())
    }

    pub fn spare_input(&self, flag: &str, path: &Path) -> Result<(), Problem> {
        match path.exists() && is_same_file(path, &self.file) {
            true => {
                Err(Problem::new(format!("{flag} would overwrite the input"), "Give it another file name"))
            }
            false => Ok(()),
        }
    }
}

fn is_same_file(first: &Path, second: &Path) -> bool {
    let real = |path: &Path| path.canonicalize().or_else(|_| std::path::absolute(path)).ok();
    real(first).is_some_and(|first| Some(first) == real(second))
}

//! The command line.

use crate::input::{Problem, Settings};
use clap::{Parser, ValueEnum};
use std::path::{Path, PathBuf};

const EXAMPLES: &str = "\
Examples:
  boxicity shifts.csv                       times of day, on a circle of 24:00
  boxicity ranges.csv --circle 360 --csv    a box for each row
  boxicity plasmid.gff3 --type gene --svg genes.svg
  nauty-geng 7 | boxicity - --json          one line for each graph

Exit status: 0 done, 1 some graph is not circular-arc, 2 bad input or usage.";

#[derive(Clone, Copy, ValueEnum)]
pub enum Method {
    /// The fewest dimensions
    Fewest,
    /// Algorithm 1 of Adiga, Babu and Chandran: at most 2k + 1 for boxicity k
    Algorithm1,
    /// Their Algorithm 2: at most k + 2, if the model has a suitable point
    Algorithm2,
}

/// Turns arcs on a circle, or a circular-arc graph, into boxes in few dimensions. Two boxes meet
/// exactly when their arcs do.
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
    /// Draw the arcs and the boxes, to this file or else to standard output
    #[arg(long, value_name = "FILE", num_args = 0..=1, default_missing_value = "-", help_heading = "Output")]
    pub svg: Option<PathBuf>,

    /// How to find the boxes
    #[arg(long, default_value = "fewest", help_heading = "Solving")]
    pub method: Method,
    /// Check every pair of boxes against the input
    #[arg(long, help_heading = "Solving")]
    pub verify: bool,

    #[command(flatten)]
    pub settings: Settings,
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
            (self.json, Style::Json),
            (self.csv, Style::Boxes),
            (self.count, Style::Count),
            (self.model, Style::Model),
            (self.draws_to_standard_output(), Style::Picture),
        ];
        flags.into_iter().find(|flag| flag.0).map_or(Style::Summary, |flag| flag.1)
    }

    pub fn check_picture(&self) -> Result<(), Problem> {
        let real = |path: &Path| path.canonicalize().ok();
        match &self.svg {
            Some(_) if self.draws_to_standard_output() && self.style() != Style::Picture => Err(
                Problem::new("--svg and another output both want standard output", "Give --svg a file name"),
            ),
            Some(path) if real(path).is_some_and(|path| Some(path) == real(&self.file)) => {
                Err(Problem::new("--svg would overwrite the input", "Give it another file name"))
            }
            _ => Ok(()),
        }
    }
}

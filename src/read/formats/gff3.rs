//! GFF3: nine columns, 1-based and closed. A feature over the origin ends past the length.

use crate::read::build::common::*;
use crate::read::build::sequences::{
    Sequences, bare, check_start, choose_types, coordinate, covering, sequence_length,
};
use boxicity::Ends;
use percent_encoding::percent_decode_str;

/// Types under which a row may describe the sequence itself.
const LANDMARKS: [&str; 6] = ["region", "SO:0000001", "chromosome", "contig", "supercontig", "scaffold"];

struct Feature<'a> {
    line: u64,
    sequence: Cow<'a, str>,
    kind: &'a str,
    start: i64,
    end: i64,
    attributes: &'a str,
}

fn decoded(text: &str) -> Cow<'_, str> {
    percent_decode_str(text.trim()).decode_utf8().unwrap_or(text.into())
}

impl<'a> Feature<'a> {
    fn parse(line: u64, text: &'a str) -> Outcome<Self> {
        let fields = first_fields(text.split('\t').map(bare));
        let [sequence, _, kind, start, end, _, _, _, ref rest @ ..] = fields[..] else {
            return Err(Problem::in_row(format!(
                "a GFF3 row has 9 columns separated by tabs, but this has {}",
                fields.len()
            )));
        };
        let (start, end) = (coordinate(start, "start", 1)?, coordinate(end, "end", 1)?);
        if end < start {
            return Err(Problem::in_row(
                "the end is before the start; in GFF3, add the length to an end past the origin",
            ));
        }
        Ok(Feature {
            line,
            sequence: decoded(sequence),
            kind,
            start,
            end,
            attributes: rest.first().unwrap_or(&""),
        })
    }

    fn attribute(&self, tag: &str) -> Option<Cow<'a, str>> {
        self.attributes
            .split(';')
            .find_map(|pair| pair.trim_start().strip_prefix(tag)?.strip_prefix('='))
            .map(decoded)
    }

    fn is_circular(&self) -> bool {
        self.attribute("Is_circular").is_some_and(|value| value.eq_ignore_ascii_case("true"))
    }

    fn may_be_landmark(&self) -> bool {
        self.start == 1
            && (LANDMARKS.iter().any(|kind| kind.eq_ignore_ascii_case(self.kind)) || self.is_circular())
    }
}

pub fn is_signed(document: &Document) -> bool {
    let is_feature = |line: &str| {
        let fields: Vec<&str> = line.splitn(10, '\t').collect();
        fields.len() == 9
            && is_count(fields[3])
            && is_count(fields[4])
            && ["+", "-", ".", "?"].contains(&fields[6])
    };
    document.opening().any(|line| starts_like(line, "##gff-version") || is_feature(line))
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let (mut sequences, mut declared, mut features) = (Sequences::new(settings), HashMap::new(), Vec::new());
    for (line, text) in
        numbered(document.text).take_while(|(_, text)| !text.starts_with('>') && !text.starts_with("##FASTA"))
    {
        if !text.trim_start().starts_with('#') {
            let feature = remarks.row(line, Feature::parse(line, text))?;
            features.extend(feature.filter(|feature| sequences.admit(&feature.sequence, line)));
        } else if let ["##sequence-region", name, "1", end] = first_fields(text.split_whitespace())[..] {
            declared.insert(decoded(name), remarks.row(line, coordinate(end, "length", 1))?);
        }
    }
    let name = sequences.finish()?;
    if features.is_empty() {
        return Err(remarks.nothing_read("features", "Check that the file was written in full"));
    }
    let landmark =
        features.iter().filter(|feature| feature.may_be_landmark()).map(|feature| feature.end).max();
    let stated = declared.get(name).copied().flatten().or(landmark);
    let Some(length) = sequence_length(settings)?.or(stated) else {
        let cause = format!("no ##sequence-region line or region row gives the length of {}", quoted(name));
        return Err(Problem::new(cause, "Give it with --circle"));
    };
    let is_circular = features.iter().any(Feature::is_circular);
    features.retain(|feature| {
        let is_description = feature.start == 1 && ["source", "remark"].contains(&feature.kind);
        !((is_description || feature.may_be_landmark()) && Some(feature.end) == stated)
    });

    let types = choose_types(&mut features, |feature| feature.kind, settings)?;
    if let Some(feature) = features.iter().find(|feature| feature.end > length && !is_circular) {
        let line = feature.line;
        remarks.note(format!("the sequence is not marked Is_circular=true, but features end past its length, as on line {line}, and were wrapped"));
    }

    let mut draft = Draft::new(Kind::Number, Ends::Closed, settings);
    // Rows that share an ID are the parts of one feature.
    let mut wholes: HashMap<_, Vec<&Feature>> = HashMap::new();
    for feature in &features {
        check_start(feature.start, length).map_err(|problem| problem.at(feature.line))?;
        let id = feature.attribute("ID").filter(|id| !id.is_empty()).ok_or(feature.line);
        wholes.entry((feature.kind, id)).or_default().push(feature);
    }
    let mut wholes: Vec<_> = wholes.into_values().collect();
    wholes.sort_unstable_by_key(|parts| parts[0].line);
    for parts in wholes {
        let feature @ &Feature { line, kind, .. } = parts[0];
        let spans = parts.iter().map(|part| (part.start, part.end));
        let (start, end) = covering(spans.collect(), !is_circular, length, remarks);
        let label = feature
            .attribute("Name")
            .or(feature.attribute("ID"))
            .unwrap_or_else(|| format!("{kind} {start}-{end}").into());
        draft.push(Record { line, start: start.into(), end: end.into() }, &label);
    }
    draft.convention =
        format!("GFF3 features of {types}, 1-based and closed, on {} of {length} bases", quoted(name));
    draft.finish(length.into(), Style::default(), settings, remarks)
}

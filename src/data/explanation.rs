//! Evidence in words.

use super::evidence::{Evidence, EvidenceKind};
use super::representation::Representation;
use super::task::Question;
use crate::support::older::Written;
use std::fmt::{self, Display, Formatter};

/// Vertices, or parts, that are named before a list is cut short.
const NAMED: usize = 12;

impl Representation {
    /// Why the lower bound holds, in a sentence for people, whose wording may change between releases. With
    /// `name`, which gives each vertex's name, it goes on to list the evidence on lines of its own.
    pub fn explain<'a, N: Display>(&'a self, name: Option<&'a dyn Fn(usize) -> N>) -> impl Display {
        Written(move |f| {
            reason(&self.evidence, self.question, f)?;
            name.map_or(Ok(()), |name| members(&self.evidence, self.question, name, "\n  ", f))
        })
    }
}

fn reason(evidence: &Evidence, question: Question, f: &mut Formatter) -> fmt::Result {
    let count = evidence.vertices().len();
    let pairs = evidence.vertices().len() / 2;
    let window = evidence.window();
    let (shapes, apart) = match question {
        Question::Boxes => ("boxes", "do not meet"),
        Question::Cubes => ("cubes", "do not meet"),
        Question::Web { .. } => {
            ("boxes and points", "each name a consumer and a resource that it does not eat")
        }
        Question::Order => ("realizer", "are incomparable"),
    };
    let is_web = matches!(question, Question::Web { .. });
    match evidence.kind() {
        EvidenceKind::None if count == 1 && question == Question::Order => {
            write!(f, "an element needs a linear order to stand in")
        }
        // A saved answer may claim no bound where it could claim one.
        EvidenceKind::None => write!(f, "no evidence is needed for that"),
        EvidenceKind::StandardExample if pairs == 1 => {
            write!(f, "some linear order must put the first of these before the second")
        }
        EvidenceKind::StandardExample if pairs == 2 => {
            write!(f, "these 2 pairs are incomparable, and no linear extension reverses both")
        }
        EvidenceKind::StandardExample => {
            write!(
                f,
                "these {pairs} incomparable pairs form the standard example S{pairs}, so no linear extension reverses two of them"
            )
        }
        EvidenceKind::RefutedCore if question == Question::Order => write!(
            f,
            "a SAT solver shows that the critical pairs among these {count} cannot be reversed in {} linear extensions",
            evidence.bound() - 1
        ),
        EvidenceKind::CocktailRing if question == Question::Order && window == 2 => write!(
            f,
            "no linear extension reverses two neighbours in this ring of {pairs} incomparable pairs, so two cannot take them in turn"
        ),
        EvidenceKind::CrossedPairs if is_web && pairs > 2 => write!(
            f,
            "in each of these {pairs} pairs the consumer, on the left, does not eat the resource. It eats those of the other pairs, so its own \
            must lie at an end of their range, and one trait has only two ends"
        ),
        EvidenceKind::CocktailParty | EvidenceKind::CrossedPairs if count == 2 && is_web => {
            write!(f, "this consumer does not eat this resource")
        }
        EvidenceKind::CocktailParty | EvidenceKind::CrossedPairs if count == 2 => {
            write!(f, "this pair does not meet")
        }
        EvidenceKind::CocktailParty => {
            write!(f, "these {pairs} pairs {apart}, and no dimension can separate two of them")
        }
        EvidenceKind::CrossedPairs => {
            write!(f, "these {pairs} pairs {apart}, and no dimension can separate three of them")
        }
        EvidenceKind::InducedCycle => {
            write!(f, "these {count} form a cycle with no chord, which intervals cannot")
        }
        EvidenceKind::NotInterval => write!(f, "these {count} meet in a way that intervals cannot"),
        kind @ (EvidenceKind::CocktailRing | EvidenceKind::CrossedRing) => {
            let many = if kind == EvidenceKind::CocktailRing { "two" } else { "three" };
            write!(
                f,
                "these {pairs} pairs {apart}, and no dimension can separate {many} of any {window} in a row, going round"
            )
        }
        EvidenceKind::SnugChain => write!(
            f,
            "these {pairs} pairs {apart}, and follow one another tightly round the circle in {window} half-turns, so no dimension can separate more than {window} of them"
        ),
        EvidenceKind::Band => write!(
            f,
            "these {pairs} pairs {apart}, and each is in the way of the next few, going round, so no dimension can separate more than {window} of them"
        ),
        EvidenceKind::RefutedCore => {
            let fewer = evidence.bound() - 1;
            let plural = if evidence.bound() == 2 { "" } else { "s" };
            write!(f, "a SAT solver shows that these {count} have no {shapes} in {fewer} dimension{plural}")
        }
        EvidenceKind::Join => {
            write!(
                f,
                "each of these {} parts meets all of the others, so their bounds add up",
                evidence.parts().len()
            )
        }
        EvidenceKind::ApartPaths => write!(
            f,
            "paths join these {window} as in {}, and no two with different ends touch, which the plane does not allow",
            if window == 5 { "K5" } else { "K3,3" }
        ),
        EvidenceKind::Star => write!(
            f,
            "the first of these meets the other {}, which do not meet each other, so each needs a corner of its cube",
            count.saturating_sub(1)
        ),
    }
}

fn members<N: Display>(
    evidence: &Evidence,
    question: Question,
    name: &dyn Fn(usize) -> N,
    line: &str,
    f: &mut Formatter,
) -> fmt::Result {
    let (vertices, group) = match evidence.kind() {
        EvidenceKind::None => return Ok(()),
        EvidenceKind::Join => {
            f.write_str(":")?;
            for part in evidence.parts().iter().take(NAMED) {
                write!(f, "{line}At least {}: ", part.bound())?;
                reason(part, question, f)?;
                members(part, question, name, "\n    ", f)?;
            }
            let more = evidence.parts().len().saturating_sub(NAMED);
            return if more > 0 { write!(f, "{line}and {more} more parts") } else { Ok(()) };
        }
        EvidenceKind::CocktailParty
        | EvidenceKind::CrossedPairs
        | EvidenceKind::StandardExample
        | EvidenceKind::CocktailRing
        | EvidenceKind::CrossedRing
        | EvidenceKind::SnugChain
        | EvidenceKind::Band => (evidence.vertices(), 2),
        EvidenceKind::ApartPaths => (&evidence.vertices()[..evidence.window()], 1),
        _ => (evidence.vertices(), 1),
    };
    write!(f, ":{line}")?;
    for (at, items) in vertices.chunks(group).take(NAMED / group).enumerate() {
        f.write_str(if at == 0 { "" } else { ", " })?;
        match *items {
            [a, b] => write!(f, "({} | {})", name(a), name(b))?,
            _ => write!(f, "{}", name(items[0]))?,
        }
    }
    let more = vertices.len().saturating_sub(NAMED) / group;
    if more > 0 { write!(f, " and {more} more") } else { Ok(()) }
}

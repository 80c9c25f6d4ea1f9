//! OBO ontologies: each term that is not obsolete, below those that it `is_a`.

use crate::read::build::common::*;

#[derive(Default)]
struct Term<'a> {
    line: u64,
    id: Option<&'a str>,
    parents: Vec<&'a str>,
    is_obsolete: bool,
}

pub fn is_signed(document: &Document) -> bool {
    document.opening().any(|line| line == "[Term]" || line.starts_with("format-version:"))
}

fn terms<'a>(text: &'a str, remarks: &mut Remarks) -> Outcome<Vec<Term<'a>>> {
    let (mut terms, mut is_in_term) = (Vec::<Term>::new(), false);
    for (line, text) in numbered(text).map(|(line, text)| (line, text.trim())) {
        if text.starts_with('[') {
            is_in_term = text.starts_with("[Term]");
            terms.extend(is_in_term.then(|| Term { line, ..Term::default() }));
        } else if let Some(term) = terms.last_mut().filter(|_| is_in_term && !text.starts_with('!')) {
            let (tag, rest) =
                text.split_once(':').ok_or_else(|| Problem::damaged("the line has no tag").at(line))?;
            // Modifiers in braces, and a comment after "!", may follow the value.
            let value =
                rest.trim_start().split([' ', '\t', '!', '{']).next().filter(|value| !value.is_empty());
            let value =
                || value.ok_or_else(|| Problem::damaged(format!("{} has no value", quoted(tag))).at(line));
            match tag {
                "id" if term.id.is_some() => {
                    return Err(Problem::damaged("the term has a second id").at(line));
                }
                "id" => term.id = Some(value()?),
                "is_a" => term.parents.push(value()?),
                "is_obsolete" => term.is_obsolete = value()? == "true",
                "relationship" => remarks.note("relationships other than is_a were left out"),
                _ => {}
            }
        }
    }
    Ok(terms)
}

pub fn read(document: &Document, settings: &Settings, remarks: &mut Remarks) -> Outcome<Input> {
    let terms = terms(document.text, remarks)?;
    let obsolete: HashSet<&str> =
        terms.iter().filter(|term| term.is_obsolete).flat_map(|term| term.id).collect();
    let (mut names, mut edges) = (Names::default(), Vec::new());
    for term in &terms {
        let id = term.id.ok_or_else(|| Problem::damaged("the term has no id").at(term.line))?;
        if !obsolete.contains(id) {
            let child = names.vertex(id);
            let parents = term.parents.iter().filter(|parent| !obsolete.contains(*parent));
            edges.extend(parents.map(|parent| (child, names.vertex(parent))));
        }
    }
    if names.len() == 0 {
        return Err(
            remarks.nothing_read("terms that are not obsolete", "Check that the file was written in full")
        );
    }
    let (pairs, labels) = names.finish(edges)?;
    let flow = Flow::Directed(["a term".into(), "what it is_a".into()]);
    Pairs { flow, ..pairs }.finish(labels, "OBO, without obsolete terms", settings, remarks)
}

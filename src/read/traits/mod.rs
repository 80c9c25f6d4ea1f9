//! Tables of measured traits, and how they are put with the species of a web.

mod column;
mod table;

use crate::read::build::common::*;
use crate::read::build::content::Measured;
use crate::read::build::directed::UNLINKED;
use boxicity::{Role, Web, counted};
use column::Column;
use std::io::Read;
use table::{Matched, TraitTable};

#[derive(Default)]
pub struct TraitTables(Vec<TraitTable>);

/// A column that is to be used, and the one side that it was asked for.
type Chosen<'a> = (Column<'a>, Option<Role>);

impl TraitTables {
    pub fn add(&mut self, source: Outcome<impl Read>, name: String, settings: &Settings) -> Outcome<()> {
        let table = source.and_then(|source| TraitTable::read(source, name.clone(), settings));
        self.0.push(table.map_err(|problem| problem.in_file(&name))?);
        Ok(())
    }

    /// The web need not suit the flags that these tables have taken.
    pub fn take_flags(&self, settings: &mut Settings) {
        let is_taken = |condition: &String| self.0.iter().any(|table| table.conditions.contains(condition));
        (settings.spare_conditions, settings.conditions) =
            std::mem::take(&mut settings.conditions).into_iter().partition(is_taken);
        settings.is_sheet_spare =
            settings.trait_sheet.is_none() && self.0.iter().any(|table| table.is_workbook);
        settings.decimal_mark = settings.decimal_mark.filter(|_| self.0.is_empty());
    }

    /// Gives a web its traits. `fit` is the dimension of a fit, which takes only numbers of resources.
    pub fn attach(
        &self,
        input: &mut Input,
        fit: Option<usize>,
        is_compared: bool,
        settings: &Settings,
        remarks: &mut Remarks,
    ) -> Outcome<()> {
        if self.0.is_empty() {
            return Ok(());
        }
        let Content::Web(web) = &input.content else {
            return Err(Problem::new("--traits is for a food web", "Give --niche"));
        };
        let mut sides = Sides::new(web, input);
        let species = sides.species();
        let matched = self
            .0
            .iter()
            .map(|table| table.matched(&species, remarks).map_err(|problem| problem.in_file(&table.name)));
        let matched = matched.collect::<Outcome<Vec<_>>>()?;
        let chosen =
            if fit.is_some() || is_compared { choose(&matched, fit, settings, remarks)? } else { Vec::new() };
        let mut traits = Vec::new();
        for (column, only) in &chosen {
            traits.push(Measured {
                name: column.title.clone(),
                values: column.values(&species, settings)?,
                is_text: column.is_text(),
                only: *only,
            });
        }
        let numbers: HashMap<&str, usize> = species.iter().map(String::as_str).zip(0..).collect();
        let is_all_measured = fit == Some(traits.len());
        if input.cells.is_some() && (is_compared || is_all_measured) {
            remarks.put_back(UNLINKED);
        }
        if is_compared {
            note_gaps(&species, &matched, &traits, remarks);
        } else {
            // A free axis can keep a species that nothing eats out of every box, so then it need not be placed.
            sides.keep_linked(is_all_measured);
            let lacks = |name: &str| traits.iter().any(|own| own.values[numbers[name]].is_nan());
            leave_out(&mut sides, lacks, &matched, settings, remarks)?;
        }
        sides.store(input)?;
        input.species =
            (0..input.content.vertex_count()).map(|vertex| numbers[&*input.labels.get(vertex)]).collect();
        input.traits = traits;
        if let Some(name) = &settings.colour_by {
            let texts = named(&matched, name, settings)?.texts(&species)?;
            input.groups = input.species.iter().map(|&at| texts[at].clone()).collect();
        }
        input.notes = remarks.notes().collect();
        Ok(())
    }
}

/// A web by its names.
struct Sides {
    consumers: Vec<String>,
    resources: Vec<String>,
    /// Each with its consumer first, and the file's first link before the others.
    links: Vec<[String; 2]>,
}

impl Sides {
    /// With every species that can be in a predicted pair.
    fn new(web: &Web, input: &Input) -> Sides {
        let name = |vertex: usize| input.labels.get(vertex).into_owned();
        let [mut consumers, mut resources]: [Vec<String>; 2] =
            [0..web.consumer_count(), web.consumer_count()..web.links().vertex_count()]
                .map(|side| side.map(name).collect());
        let eaten: HashSet<&String> = resources.iter().collect();
        let (more_resources, more_consumers) = match input.cells.clone() {
            Some([rows, columns]) => (rows, columns),
            None if consumers.iter().any(|name| eaten.contains(name)) => {
                (consumers.clone(), resources.clone())
            }
            None => Default::default(),
        };
        for (side, more) in [(&mut consumers, more_consumers), (&mut resources, more_resources)] {
            let mut known: HashSet<String> = side.iter().cloned().collect();
            side.extend(more.into_iter().filter(|name| known.insert(name.clone())));
        }
        let links = input
            .first_pair
            .iter()
            .chain(web.links().edges())
            .map(|link| link.map(|vertex| name(vertex as usize)));
        Sides { consumers, resources, links: links.collect() }
    }

    fn species(&self) -> Vec<String> {
        let mut seen = HashSet::new();
        self.consumers.iter().chain(&self.resources).filter(|&name| seen.insert(name)).cloned().collect()
    }

    fn keep_linked(&mut self, keeps_all_resources: bool) {
        let [eaters, eaten] =
            [0, 1].map(|end| self.links.iter().map(|link| &link[end]).collect::<HashSet<_>>());
        self.consumers.retain(|name| eaters.contains(name));
        self.resources.retain(|name| keeps_all_resources || eaten.contains(name));
    }

    fn store(&self, input: &mut Input) -> Outcome<()> {
        let [eaters, eaten]: [HashMap<&String, usize>; 2] =
            [&self.consumers, &self.resources].map(|side| side.iter().zip(0..).collect());
        if eaters.len() + eaten.len() < self.consumers.len() + self.resources.len() {
            return Err(Problem::new(
                "two species of the web have one name, so traits cannot tell them apart",
                "Rename one",
            ));
        }
        let mut links: Vec<_> =
            self.links.iter().map(|[consumer, resource]| (eaters[consumer], eaten[resource])).collect();
        input.first_pair =
            links.first().map(|&(consumer, resource)| [consumer as u32, (eaters.len() + resource) as u32]);
        links.sort_unstable();
        links.dedup();
        let mut web = Web::new(eaters.len(), eaten.len())?;
        web.add_links(links)?;
        input.content = Content::Web(web);
        input.labels = Labels::named(self.consumers.iter().chain(&self.resources).map(String::as_str));
        Ok(())
    }
}

fn all_columns<'a, 'b>(matched: &'b [Matched<'a>]) -> impl Iterator<Item = (&'b Matched<'a>, usize)> {
    matched.iter().flat_map(|table| table.columns().map(move |column| (table, column)))
}

fn named<'a>(matched: &[Matched<'a>], name: &str, settings: &Settings) -> Outcome<Column<'a>> {
    let places: Vec<_> =
        all_columns(matched).filter(|(table, column)| table.is_called(*column, name)).collect();
    let Some((table, column)) = places.first() else {
        let titles: Vec<String> = all_columns(matched).map(|(table, column)| table.title(column)).collect();
        let remedy = format!("The columns are {}", listed(titles.iter().map(String::as_str)));
        return Err(Problem::new(format!("there is no column {}", quoted(name)), remedy)
            .in_file(&matched[0].table.name));
    };
    Ok(Column::new(table.title(*column), &places, &settings.missing))
}

/// The columns of `--trait`, or else all that suit.
fn choose<'a>(
    matched: &[Matched<'a>],
    fit: Option<usize>,
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<Vec<Chosen<'a>>> {
    let (mut chosen, mut left_out): (Vec<Chosen>, Vec<String>) = Default::default();
    let in_tables = |problem: Problem| problem.in_file(&matched[0].table.name);
    for asked in &settings.trait_names {
        let with_role = |role: Role| Some((asked.strip_prefix(role.name())?.strip_prefix(':')?, Some(role)));
        let (name, only) = with_role(Role::Resource).or(with_role(Role::Consumer)).unwrap_or((asked, None));
        let column = named(matched, name, settings)?;
        if fit.is_some() && (column.is_text() || only == Some(Role::Consumer)) {
            let cause =
                format!("an axis of a fit is a number of the resources, which {} is not", quoted(asked));
            return Err(in_tables(Problem::new(cause, "--compare takes every kind of trait")));
        }
        match chosen.iter_mut().find(|earlier| earlier.0.title == column.title) {
            Some(earlier) => earlier.1 = only.filter(|_| earlier.1 == only),
            None => chosen.push((column, only)),
        }
    }
    for (table, at) in all_columns(matched) {
        let title = table.title(at);
        if left_out.contains(&title) || chosen.iter().any(|earlier| earlier.0.title == title) {
            continue;
        }
        let places: Vec<_> = all_columns(matched)
            .filter(|&(other, its)| other.title(its) == title && other.is_trait(its))
            .collect();
        let column = Column::new(title, &places, &settings.missing);
        let is_wanted = settings.trait_names.is_empty()
            && settings.colour_by.as_ref().is_none_or(|name| !table.is_called(at, name));
        match is_wanted && !column.is_empty() && !(fit.is_some() && column.is_text()) {
            true => chosen.push((column, None)),
            false => left_out.push(column.title),
        }
    }
    let titles = listed(chosen.iter().map(|(column, _)| column.title.as_str()));
    if chosen.is_empty() {
        let cause = format!(
            "none of the columns {} is a trait that can be used",
            listed(left_out.iter().map(String::as_str))
        );
        return Err(in_tables(Problem::new(cause, "Name one with --trait")));
    } else if let Some(dimension) = fit.filter(|&dimension| dimension < chosen.len()) {
        let cause = format!("there are more traits than the {dimension} of --fit: {titles}");
        return Err(in_tables(Problem::new(cause, "Raise it, or choose some with --trait")));
    }
    remarks.note(format!("traits used: {titles}"));
    remarks.left_out("columns of traits", left_out.iter().map(String::as_str));
    Ok(chosen)
}

/// Each name, and if no row has it, the nearest name of a row that is about no species.
fn with_nearest<'a>(names: impl Iterator<Item = &'a String>, matched: &[Matched]) -> String {
    /// Beyond this many the search for the nearest would be slow, and the list too long to read.
    const MOST_NAMED: usize = 200;
    let described = |name: &String| {
        let likeness =
            |other: &str| strsim::normalized_levenshtein(&name.to_lowercase(), &other.to_lowercase());
        let strangers =
            matched.iter().flat_map(|table| &table.strangers).map(|&other| (likeness(other), other));
        match strangers.max_by(|a, b| a.0.total_cmp(&b.0)) {
            Some((_, nearest)) => format!("{} (nearest: {})", quoted(name), quoted(nearest)),
            None => quoted(name),
        }
    };
    let mut names = names.peekable();
    let mut all: Vec<String> = names.by_ref().take(MOST_NAMED).map(described).collect();
    all.extend(names.peek().map(|_| "…".into()));
    all.join(", ")
}

fn note_gaps(species: &[String], matched: &[Matched], traits: &[Measured], remarks: &mut Remarks) {
    let listed: HashSet<usize> = matched.iter().flat_map(|table| &table.rows).map(|row| row.0).collect();
    let unmatched = with_nearest(
        species.iter().enumerate().filter(|(at, _)| !listed.contains(at)).map(|(_, name)| name),
        matched,
    );
    if !unmatched.is_empty() {
        remarks.note(format!("species with no row of traits: {unmatched}"));
    }
    let gaps = traits.iter().map(|own| (own, own.values.iter().filter(|value| value.is_nan()).count()));
    let gaps: Vec<_> = gaps
        .filter(|gap| gap.1 > 0)
        .map(|(own, count)| format!("{count} lack {}", quoted(&own.name)))
        .collect();
    if !gaps.is_empty() {
        remarks.note(format!(
            "of {} species, {}; a trait rules out no species that lacks it",
            species.len(),
            gaps.join(", ")
        ));
    }
}

/// A fit needs a point for each resource.
fn leave_out(
    sides: &mut Sides,
    lacks: impl Fn(&str) -> bool,
    matched: &[Matched],
    settings: &Settings,
    remarks: &mut Remarks,
) -> Outcome<()> {
    let lacking = || sides.resources.iter().filter(|name| lacks(name));
    if lacking().next().is_none() {
        return Ok(());
    }
    let cause = format!(
        "there is no value for {}: {}",
        counted(lacking().count(), "resource", "resources"),
        with_nearest(lacking(), matched)
    );
    if !settings.skip_invalid {
        return Err(Problem::new(cause, "Add them, or leave those out with --skip-invalid")
            .in_file(&matched[0].table.name));
    }
    remarks.note(format!("{cause}; they were left out"));
    sides.resources.retain(|name| !lacks(name));
    sides.links.retain(|[_, resource]| !lacks(resource));
    Ok(())
}

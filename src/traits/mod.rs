//! Which measured traits explain a food web. `docs/webs.md` has the definition.

mod prediction;

use crate::data::adjacency::Adjacency;
use crate::data::options::Options;
use crate::data::web::Web;
use crate::search::{Budget, OrHalt, Random, Supervisor, ended, on_all_threads};
use crate::support::error::{Error, MAX_PAIRED_VERTICES, Result, check_room};
use crate::support::memory::{Grow, collect, copied, filled, try_collect};
use prediction::{Criterion, Predictions};

/// The most combinations of traits in one comparison.
pub const MAX_COMBINATIONS: usize = 100_000;
/// The most shuffles in one comparison.
pub const MAX_SHUFFLES: usize = 1_000_000;
/// A thread holds a bit for each pair and trait.
const MOST_BITS: usize = 1 << 31;
/// Threads meet after about this many words have been compared, so that progress can be reported.
const WORDS_PER_BATCH: usize = 1 << 26;

/// The side of a web that a trait belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// It predicts a link if the resource's value is within the range of those that the consumer eats.
    Resource,
    /// It predicts a link if the consumer's value is within the range of those that eat the resource.
    Consumer,
}

impl Role {
    /// `"resource"` or `"consumer"`.
    pub fn name(self) -> &'static str {
        ["resource", "consumer"][self as usize]
    }
}

/// One measured trait.
#[derive(Clone, Copy, Debug)]
pub struct Trait<'a> {
    /// One for each species. NaN is no value: it widens no range, and rules nothing out.
    pub values: &'a [f64],
    /// Whether the values only stand for texts, so that "within the range of" means "one of".
    pub is_text: bool,
    /// The one side that it is offered for. With none, it is offered for each on which a linked species has a value.
    pub only: Option<Role>,
}

/// How well some traits explain a web together.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Combination {
    /// Each by its place in the list that was given.
    pub traits: Vec<(usize, Role)>,
    /// The pairs that all of them predict, which include every link.
    pub predicted: u64,
    /// The links as a share of those pairs.
    pub overlap: f64,
    /// The mean overlap when the species' values are shuffled, or NaN with no shuffles.
    pub shuffled_overlap: f64,
    /// The share of the shuffles, counting the real values as one, that do at least as well. NaN with no shuffles.
    pub p: f64,
}

/// Ranks every combination of 1 to `most` traits, by size and then the best first, and sets each against chance.
///
/// Every consumer and resource of the web make a pair that can be predicted, so give it any species with no link that should count.
/// `species` has, for each consumer and then each resource, its place in the traits' values. A shuffle deals the species' values
/// out again, all of one species together. If no species both eats and is eaten, it keeps each side apart.
/// The seed, threads and progress of `options` apply, and the result does not depend on the threads.
///
/// ```
/// use boxicity::{Options, Role, Trait, Web, compare_traits};
///
/// let mut web = Web::new(1, 3)?;
/// web.add_links([(0, 0), (0, 2)])?;
/// let mass = Trait { values: &[f64::NAN, 1.0, 2.0, 3.0], is_text: false, only: None };
/// let rows = compare_traits(&web, &[0, 1, 2, 3], &[mass], 1, 0, &Options::default())?;
/// assert_eq!((&rows[0].traits[..], rows[0].predicted), (&[(0, Role::Resource)][..], 3));
/// # Ok::<(), boxicity::Error>(())
/// ```
pub fn compare_traits(
    web: &Web,
    species: &[usize],
    traits: &[Trait],
    most: usize,
    shuffles: usize,
    options: &Options,
) -> Result<Vec<Combination>> {
    check_room("shuffles", 0, shuffles, MAX_SHUFFLES)?;
    let (options, monitor) = (options.checked()?, options.monitor());
    let links = Adjacency::sorted(web.links(), &monitor)?;
    let study = Study::new(&links, web.consumer_count(), species, traits, most)?;
    let supervisor = Supervisor::new(&options, &monitor);
    let budget = supervisor.budget();
    budget.begin_with(c"comparing the traits", (shuffles as u64 + 1) * study.words_per_run() as u64)?;

    let mut real = Worker::new(&study)?;
    ended(real.predictions.count(&study, &real.dealt, &mut real.predicted, &budget))?;
    let Worker { predicted, .. } = real;
    let tallies = study.shuffled(&predicted, shuffles, &mut Random::new(options.seed), &budget)?;

    let row = |(members, (&predicted, tally)): (&Vec<usize>, (&u64, &Tally))| {
        Ok(Combination {
            traits: collect(members.iter().map(|&at| study.criteria[at].name))?,
            predicted,
            overlap: study.overlap(predicted),
            shuffled_overlap: tally.overlap_units as f64 / UNITS_IN_ONE / shuffles as f64,
            p: if shuffles == 0 { f64::NAN } else { (tally.as_good + 1) as f64 / (shuffles + 1) as f64 },
        })
    };
    let mut rows = try_collect(study.combinations.iter().zip(predicted.iter().zip(&tallies)).map(row))?;
    rows.sort_unstable_by(|a, b| {
        (a.traits.len(), a.predicted)
            .cmp(&(b.traits.len(), b.predicted))
            .then_with(|| a.traits.cmp(&b.traits))
    });
    Ok(rows)
}

/// Overlaps are added as whole numbers of this unit, so that the order of adding cannot matter.
const UNITS_IN_ONE: f64 = (1u64 << 43) as f64;

/// What the shuffles gave for one combination.
#[derive(Clone, Copy, Default)]
struct Tally {
    overlap_units: u64,
    as_good: u64,
}

struct Study<'a> {
    /// The consumers, then the resources.
    links: &'a Adjacency,
    consumer_count: usize,
    species: &'a [usize],
    species_count: usize,
    criteria: Vec<Criterion>,
    /// Of criteria. Each follows the one that it extends by its last member, or another extension of that.
    combinations: Vec<Vec<usize>>,
}

impl<'a> Study<'a> {
    fn new(
        links: &'a Adjacency,
        consumer_count: usize,
        species: &'a [usize],
        traits: &[Trait],
        most: usize,
    ) -> Result<Self> {
        let species_count = traits.first().map_or(0, |first| first.values.len());
        check_room("consumers and resources in a comparison", 0, links.vertex_count(), MAX_PAIRED_VERTICES)?;
        let fault = match () {
            () if most == 0 || traits.is_empty() => Some("a comparison needs at least one trait"),
            () if links.entry_count() == 0 => Some("the web has no link for traits to explain"),
            () if traits.iter().any(|own| own.values.len() != species_count) => {
                Some("the traits differ in their number of species")
            }
            () if species.len() != links.vertex_count() || species.iter().any(|&at| at >= species_count) => {
                Some("each consumer and resource needs a species that the traits have")
            }
            () => None,
        };
        fault.map_or(Ok(()), |cause| Err(Error::Unsuitable(cause)))?;
        let mut study = Study {
            links,
            consumer_count,
            species,
            species_count,
            criteria: Vec::new(),
            combinations: Vec::new(),
        };
        for (number, own) in traits.iter().enumerate() {
            for role in [Role::Resource, Role::Consumer]
                .into_iter()
                .filter(|&role| own.only.is_none_or(|only| only == role))
            {
                if study.linked(role).any(|at| !own.values[at].is_nan()) {
                    study.criteria.try_push(Criterion::new(own, (number, role))?)?;
                }
            }
        }
        if study.criteria.is_empty() {
            return Err(Error::Unsuitable("no species with a link has a value for any of these traits"));
        }
        study.combinations = combinations(study.criteria.len(), most)?;
        let bits = (64 * study.words()).saturating_mul(study.criteria.len());
        check_room("pairs times traits in a comparison", 0, bits, MOST_BITS).map(|()| study)
    }

    fn vertices(&self, role: Role) -> std::ops::Range<usize> {
        if role == Role::Consumer { 0..self.consumer_count } else { self.consumer_count..self.species.len() }
    }

    /// The species that have a link in this role.
    fn linked(&self, role: Role) -> impl Iterator<Item = usize> {
        self.vertices(role)
            .filter(|&vertex| self.links.degree(vertex as u32) > 0)
            .map(|vertex| self.species[vertex])
    }

    fn row_words(&self) -> usize {
        self.vertices(Role::Resource).len().div_ceil(64)
    }

    /// In a matrix of all pairs.
    fn words(&self) -> usize {
        self.consumer_count * self.row_words()
    }

    fn words_per_run(&self) -> usize {
        (self.combinations.len() + self.criteria.len()) * self.words()
    }

    fn overlap(&self, predicted: u64) -> f64 {
        (self.links.entry_count() / 2) as f64 / predicted as f64
    }

    /// The sets of species among which values are dealt out.
    fn pools(&self) -> Result<[Vec<usize>; 4]> {
        let mut sides = [filled(self.species_count, 0)?, filled(self.species_count, 0)?];
        for role in [Role::Resource, Role::Consumer] {
            self.linked(role).for_each(|at| sides[0][at] |= 1 << role as u8);
            self.vertices(role).for_each(|vertex| sides[1][self.species[vertex]] |= 1 << role as u8);
        }
        let [linked, listed] = sides;
        let is_one_mode = linked.contains(&3);
        let mut pools: [Vec<usize>; 4] = Default::default();
        for at in (0..self.species_count).filter(|&at| listed[at] != 0) {
            let side = if linked[at] == 0 { listed[at] } else { linked[at] };
            pools[if is_one_mode { 0 } else { side }].try_push(at)?;
        }
        Ok(pools)
    }

    fn shuffled(
        &self,
        real: &[u64],
        shuffles: usize,
        rng: &mut Random,
        budget: &Budget,
    ) -> Result<Vec<Tally>> {
        let pools = self.pools()?;
        let mut left = shuffles;
        let mut workers =
            try_collect((0..budget.allowance.threads.min(shuffles)).map(|_| Worker::new(self)))?;
        let share = (WORDS_PER_BATCH / self.words_per_run()).clamp(1, 1000);
        while left > 0 {
            for worker in &mut workers {
                worker.seeds = collect((0..share.min(left)).map(|_| rng.fork()))?;
                left -= worker.seeds.len();
            }
            ended(on_all_threads(budget, &mut workers, &|worker, budget| {
                worker.shuffle(self, &pools, real, budget)
            }))?;
            budget.report_progress();
        }
        let mut tallies = filled(real.len(), Tally::default())?;
        for (sum, own) in workers.iter().flat_map(|worker| worker.tallies.iter().enumerate()) {
            tallies[sum].overlap_units += own.overlap_units;
            tallies[sum].as_good += own.as_good;
        }
        Ok(tallies)
    }
}

/// Every set of 1 to `most` of so many things, in the order of a dictionary.
fn combinations(count: usize, most: usize) -> Result<Vec<Vec<usize>>> {
    let mut all = Vec::new();
    let mut members = Vec::new();
    let mut next = 0;
    loop {
        if next < count && members.len() < most {
            members.try_push(next)?;
            check_room("combinations of traits", all.len(), 1, MAX_COMBINATIONS)?;
            all.try_push(copied(&members)?)?;
            next += 1;
        } else if let Some(last) = members.pop() {
            next = last + 1;
        } else {
            return Ok(all);
        }
    }
}

struct Worker {
    predictions: Predictions,
    /// For each species, the one whose values it has.
    dealt: Vec<usize>,
    predicted: Vec<u64>,
    /// One for each shuffle of this batch.
    seeds: Vec<Random>,
    tallies: Vec<Tally>,
}

impl Worker {
    fn new(study: &Study) -> Result<Worker> {
        Ok(Worker {
            predictions: Predictions::new(study)?,
            dealt: collect(0..study.species_count)?,
            predicted: filled(study.combinations.len(), 0)?,
            seeds: Vec::new(),
            tallies: filled(study.combinations.len(), Tally::default())?,
        })
    }

    fn shuffle(&mut self, study: &Study, pools: &[Vec<usize>], real: &[u64], budget: &Budget) -> OrHalt<()> {
        for rng in &mut self.seeds {
            for pool in pools {
                let mut donors = copied(pool)?;
                rng.shuffle(&mut donors);
                pool.iter().zip(donors).for_each(|(&species, donor)| self.dealt[species] = donor);
            }
            self.predictions.count(study, &self.dealt, &mut self.predicted, budget)?;
            for (tally, (&predicted, &real)) in self.tallies.iter_mut().zip(self.predicted.iter().zip(real)) {
                tally.overlap_units += (study.overlap(predicted) * UNITS_IN_ONE) as u64;
                tally.as_good += u64::from(predicted <= real);
            }
        }
        Ok(())
    }
}

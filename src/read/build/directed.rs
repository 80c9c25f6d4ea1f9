//! Pairs that point one way: a partial order, a food web, or the graph of consumers that share a resource.

use super::content::{Content, Input};
use super::labels::Labels;
use super::pairs::{Flow, Pairs};
use crate::read::value::common::*;
use boxicity::{Poset, Web};

/// What a note calls the species that a web leaves out.
pub const UNLINKED: &str = "species with no link";

const MOST_OVERLAPS: usize = 1 << 27;

/// The pairs of a sorted list that start with `first`.
fn starting_with(pairs: &[(u32, u32)], first: u32) -> &[(u32, u32)] {
    &pairs[pairs.partition_point(|pair| pair.0 < first)..pairs.partition_point(|pair| pair.0 <= first)]
}

/// The links, each with its resource first, and in words which side was taken to eat.
pub fn links(mut web: Pairs, settings: &Settings) -> Outcome<(Vec<(u32, u32)>, String)> {
    web.state_flow();
    if settings.reverse {
        web.turn();
    }
    let [resource, consumer] = match web.flow {
        Flow::Directed(roles) | Flow::TwoSided(roles) => roles,
        _ => {
            let (flag, what) = (
                settings.directed_by().unwrap_or_default(),
                if settings.order { "which is below which" } else { "who eats whom" },
            );
            let cause = format!("{flag} needs to know {what}, but the file has edges with no direction");
            return Err(Problem::new(cause, "Save it as a directed graph, or leave the flag out"));
        }
    };
    let turn = if settings.reverse { "as --reverse says" } else { "--reverse turns that round" };
    let relation = if settings.order { "below" } else { "eaten by" };
    Ok((web.pairs, format!("taking it that {resource} is {relation} {consumer} ({turn})")))
}

pub fn order(mut pairs: Vec<(u32, u32)>, count: usize, labels: Labels, convention: String) -> Outcome<Input> {
    let (mut poset, first_pair) =
        (Poset::new(count)?, pairs.iter().find(|pair| pair.0 != pair.1).map(|&pair| pair.into()));
    pairs.sort_unstable();
    pairs.dedup();
    poset.add_pairs(pairs.into_iter().map(|(below, above)| (below as usize, above as usize)))?;
    let cycle: Vec<_> = poset.find_cycle()?.into_iter().map(|element| labels.get(element)).collect();
    if !cycle.is_empty() {
        let cause = format!(
            "each of {} is below the next, and the last is below the first",
            listed(cycle.iter().map(|name| &**name))
        );
        return Err(Problem::new(cause, "A partial order has no such cycle, so remove one of those pairs"));
    }
    Ok(Input { first_pair, ..Input::new(Content::Order(poset), labels, convention) })
}

/// What eats is a consumer, and what is eaten a resource.
pub fn web(
    mut links: Vec<(u32, u32)>,
    (count, labels): (usize, &Labels),
    convention: String,
    remarks: &mut Remarks,
) -> Outcome<Input> {
    let first = links.first().copied();
    links.sort_unstable_by_key(|&(resource, consumer)| (consumer, resource));
    links.dedup();
    let side = |end: fn(&(u32, u32)) -> u32| {
        links.iter().map(end).collect::<std::collections::BTreeSet<_>>().into_iter().collect::<Vec<_>>()
    };
    let (resources, consumers) = (side(|link| link.0), side(|link| link.1));
    let place = |(resource, consumer): (u32, u32)| {
        (
            consumers.partition_point(|&other| other < consumer),
            resources.partition_point(|&other| other < resource),
        )
    };
    let mut web = Web::new(consumers.len(), resources.len())?;
    web.add_links(links.iter().copied().map(place))?;
    let is_idle =
        |vertex: &u32| [&consumers, &resources].iter().all(|side| side.binary_search(vertex).is_err());
    let idle: Vec<_> =
        (0..count as u32).filter(is_idle).take(13).map(|vertex| labels.get(vertex as usize)).collect();
    remarks.left_out(UNLINKED, idle.iter().map(|name| &**name));
    let mut names = Labels::named([]);
    consumers.iter().chain(&resources).for_each(|&vertex| names.push(&labels.get(vertex as usize)));
    let first_pair = first
        .map(place)
        .map(|(consumer, resource)| [consumer, consumers.len() + resource].map(|end| end as u32));
    Ok(Input { first_pair, ..Input::new(Content::Web(web), names, convention) })
}

/// The overlaps, and the consumers' labels.
pub fn overlaps(mut links: Vec<(u32, u32)>, labels: &Labels) -> Outcome<(Pairs, Labels)> {
    let mut consumers: Vec<u32> = links.iter().map(|link| link.1).collect();
    consumers.sort_unstable();
    consumers.dedup();
    links.iter_mut().for_each(|link| link.1 = consumers.partition_point(|&other| other < link.1) as u32);
    links.sort_unstable();
    links.dedup();
    let mut diets: Vec<(u32, u32)> = links.iter().map(|link| (link.1, link.0)).collect();
    diets.sort_unstable();

    let too_many = || {
        Problem::new(
            format!("more than the limit of {MOST_OVERLAPS} pairs share a resource"),
            "Use a smaller web",
        )
    };
    if links
        .chunk_by(|a, b| a.0 == b.0)
        .any(|eaters| eaters.len() as u64 * (eaters.len() as u64 - 1) / 2 > MOST_OVERLAPS as u64)
    {
        return Err(too_many());
    }
    let (mut overlaps, mut met_by) = (Pairs::new(consumers.len() as u128)?, vec![u32::MAX; consumers.len()]);
    for &(consumer, resource) in &diets {
        for &(_, other) in starting_with(&links, resource).iter().take_while(|link| link.1 < consumer) {
            if std::mem::replace(&mut met_by[other as usize], consumer) != consumer {
                overlaps.pairs.push((consumer, other));
            }
        }
        if overlaps.pairs.len() > MOST_OVERLAPS {
            return Err(too_many());
        }
    }
    let mut names = Labels::named([]);
    consumers.iter().for_each(|&vertex| names.push(&labels.get(vertex as usize)));
    Ok((overlaps, names))
}

//! The niche-overlap graph of a food web: its consumers, joined when two share a resource.

use super::{Flow, Pairs};
use crate::input::Labels;
use crate::input::problem::{Outcome, Problem};

const MOST_OVERLAPS: usize = 1 << 27;

/// The pairs of a sorted list that start with `first`.
fn starting_with(pairs: &[(u32, u32)], first: u32) -> &[(u32, u32)] {
    &pairs[pairs.partition_point(|pair| pair.0 < first)..pairs.partition_point(|pair| pair.0 <= first)]
}

/// The overlaps, the consumers' labels, and in words which side was taken to eat.
pub fn overlaps(web: Pairs, labels: &Labels, is_reversed: bool) -> Outcome<(Pairs, Labels, String)> {
    let mut roles = match web.flow {
        Flow::Directed(roles) | Flow::TwoSided(roles) => roles,
        Flow::Unstated => ["the first of a pair".into(), "the second".into()],
        Flow::Undirected => {
            let cause =
                "--niche-overlap needs to know who eats whom, but the file has edges with no direction";
            return Err(Problem::new(cause, "Save the web as a directed graph, or leave the flag out"));
        }
    };
    let mut links = web.pairs;
    if is_reversed {
        roles.reverse();
        links.iter_mut().for_each(|link| *link = (link.1, link.0));
    }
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
    let [resource, consumer] = roles;
    let how = format!(
        "niche overlap of the consumers, taking it that {resource} is eaten by {consumer} (--reverse turns that round)"
    );
    Ok((overlaps, names, how))
}

//! The band count: the most pairs of a closed sequence that one dimension can separate, if only near ones conflict.

use super::task::Demands;
use crate::support::error::Result;
use crate::support::progress::Monitor;

/// Pairs conflict only if they are at most so many places apart. It is part of the format of saved answers.
pub const REACH: usize = 3;

/// A pair is left out, separated as it is written, or separated the other way round.
const CHOICES: usize = 3;
const LEFT_OUT: usize = 0;
/// A state is the choices for the last `REACH` pairs, as digits with the latest lowest.
const STATES: usize = CHOICES.pow(REACH as u32);
const IMPOSSIBLE: i32 = i32::MIN;

/// There must be more than `REACH` pairs, and fewer than 2^31.
pub fn most_separated(pairs: &[[u32; 2]], demands: &impl Demands, monitor: &Monitor) -> Result<usize> {
    // For each state, and each state in which the sequence began, the most pairs that can have been chosen.
    let mut most = [[IMPOSSIBLE; STATES]; STATES];
    (0..STATES).for_each(|state| most[state][state] = 0);
    for (place, &[a, b]) in pairs.iter().enumerate() {
        // For each earlier pair, whether it is crossed with this one in like directions, and in unlike ones.
        let is_crossed: [[bool; 2]; REACH] = std::array::from_fn(|back| {
            let [c, d] = pairs[(place + pairs.len() - 1 - back) % pairs.len()];
            let meet = |u, v| demands.must_meet(u, v);
            [meet(b, c) && meet(d, a), meet(a, c) && meet(d, b)]
        });
        let may_follow = |state: usize, choice: usize| {
            let earlier = |back: usize| state / CHOICES.pow(back as u32) % CHOICES;
            let conflicts = |back: usize| {
                earlier(back) != LEFT_OUT && is_crossed[back][usize::from(earlier(back) != choice)]
            };
            choice == LEFT_OUT || !(0..REACH).any(conflicts)
        };
        let mut next = [[IMPOSSIBLE; STATES]; STATES];
        for (state, before) in most.iter().enumerate() {
            for choice in (0..CHOICES).filter(|&choice| may_follow(state, choice)) {
                let gain = i32::from(choice != LEFT_OUT);
                let after = &mut next[(state * CHOICES + choice) % STATES];
                after.iter_mut().zip(before).for_each(|(after, before)| *after = (before + gain).max(*after));
            }
        }
        most = next;
        monitor.work(8 * STATES)?;
    }
    Ok((0..STATES).map(|state| most[state][state]).fold(0, i32::max) as usize)
}

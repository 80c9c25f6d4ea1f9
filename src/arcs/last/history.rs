//! The chains under the corners that are still moving, as a tree that shares their lower parts.

use crate::support::error::{Result, check_room};
use crate::support::memory::{Grow, collect, filled};

/// The top of a chain.
#[derive(Clone, Copy, PartialEq)]
pub struct Link(u32);

impl Link {
    /// The empty chain.
    pub const NONE: Link = Link(u32::MAX);
}

#[derive(Default)]
pub struct History {
    /// Each pair with the chain under it, which is earlier in the list.
    links: Vec<([u32; 2], Link)>,
    /// How many were kept when the others were last forgotten.
    kept: usize,
}

impl History {
    pub fn extend(&mut self, chain: Link, pair: [u32; 2]) -> Result<Link> {
        check_room("rectangles on chains", self.links.len(), 1, Link::NONE.0 as usize)?;
        self.links.try_push((pair, chain))?;
        Ok(Link(self.links.len() as u32 - 1))
    }

    pub fn kept(&self) -> usize {
        self.kept
    }

    /// From the bottom up.
    pub fn pairs(&self, mut chain: Link) -> Result<Vec<[u32; 2]>> {
        let mut pairs = Vec::new();
        while let Some(&(pair, below)) = self.links.get(chain.0 as usize) {
            pairs.try_push(pair)?;
            chain = below;
        }
        pairs.reverse();
        Ok(pairs)
    }

    /// Drops what is on none of these chains, if the list has doubled since that was last done, and renumbers them.
    pub fn forget_all_but<'a>(&mut self, chains: impl Iterator<Item = &'a mut Link>) -> Result<()> {
        if self.links.len() <= 2 * self.kept {
            return Ok(());
        }
        let chains = collect(chains)?;
        let mut is_live = filled(self.links.len(), false)?;
        for chain in &chains {
            let mut at = chain.0 as usize;
            while is_live.get(at) == Some(&false) {
                is_live[at] = true;
                at = self.links[at].1.0 as usize;
            }
        }
        let mut moved = filled(self.links.len(), Link::NONE)?;
        let renumbered =
            |moved: &[Link], link: Link| moved.get(link.0 as usize).copied().unwrap_or(Link::NONE);
        self.kept = 0;
        for at in (0..is_live.len()).filter(|&at| is_live[at]) {
            let (pair, below) = self.links[at];
            self.links[self.kept] = (pair, renumbered(&moved, below));
            moved[at] = Link(self.kept as u32);
            self.kept += 1;
        }
        self.links.truncate(self.kept);
        chains.into_iter().for_each(|chain| *chain = renumbered(&moved, *chain));
        Ok(())
    }
}

//! The variables, the most active first.

use crate::search::tuning::solver::ACTIVITY_GROWTH;
use crate::support::error::Result;
use crate::support::memory::Grow;

const ABSENT: u32 = u32::MAX;

#[derive(Default)]
pub struct Heap {
    items: Vec<u32>,
    positions: Vec<u32>,
    activities: Vec<f64>,
    /// A bump adds one more than this.
    increment: f64,
}

impl Heap {
    /// A new variable starts as if it had just been in a conflict.
    pub fn grow(&mut self, count: usize) -> Result<()> {
        let before = self.positions.len();
        self.items.try_reserve(count - self.items.len())?;
        self.positions.try_lengthen(count, ABSENT)?;
        self.activities.try_lengthen(count, self.increment)?;
        (before..count).for_each(|variable| self.insert(variable as u32));
        Ok(())
    }

    #[inline]
    pub fn insert(&mut self, variable: u32) {
        if self.positions[variable as usize] == ABSENT {
            self.items.push(variable);
            self.rise(self.items.len() - 1, variable);
        }
    }

    pub fn bump(&mut self, variable: u32) {
        self.activities[variable as usize] += self.increment + 1.0;
        if self.positions[variable as usize] != ABSENT {
            self.rise(self.positions[variable as usize] as usize, variable);
        }
    }

    pub fn decay(&mut self) {
        self.increment = (self.increment + 1.0) * ACTIVITY_GROWTH - 1.0;
        if self.increment > 1e100 {
            self.activities.iter_mut().chain([&mut self.increment]).for_each(|value| *value *= 1e-80);
        }
    }

    pub fn top(&self) -> Option<u32> {
        self.items.first().copied()
    }

    pub fn activity(&self, variable: u32) -> f64 {
        self.activities[variable as usize]
    }

    pub fn pop(&mut self) -> Option<u32> {
        let top = *self.items.first()?;
        let last = self.items.pop()?;
        if top != last {
            let mut at = 0;
            while let Some(&left) = self.items.get(2 * at + 1) {
                let right = self.items.get(2 * at + 2).filter(|&&right| self.is_above(right, left));
                let (place, child) = right.map_or((2 * at + 1, left), |&right| (2 * at + 2, right));
                if !self.is_above(child, last) {
                    break;
                }
                self.put(at, child);
                at = place;
            }
            self.put(at, last);
        }
        self.positions[top as usize] = ABSENT;
        Some(top)
    }

    #[inline]
    fn is_above(&self, first: u32, second: u32) -> bool {
        self.activities[first as usize] > self.activities[second as usize]
    }

    #[inline]
    fn put(&mut self, at: usize, variable: u32) {
        self.items[at] = variable;
        self.positions[variable as usize] = at as u32;
    }

    fn rise(&mut self, mut at: usize, variable: u32) {
        while at > 0 && self.is_above(variable, self.items[(at - 1) / 2]) {
            self.put(at, self.items[(at - 1) / 2]);
            at = (at - 1) / 2;
        }
        self.put(at, variable);
    }
}

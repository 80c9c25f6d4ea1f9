//! Allocation that fails with an error instead of aborting the host.
//!
//! Library code allocates only through these helpers and `try_reserve`. That also rules out
//! `collect`, `clone` of a vector, and the stable sorts.

use super::error::Result;

pub fn with_capacity<T>(capacity: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    items.try_reserve_exact(capacity)?;
    Ok(items)
}

pub fn filled<T: Clone>(len: usize, value: T) -> Result<Vec<T>> {
    let mut items = with_capacity(len)?;
    items.resize(len, value);
    Ok(items)
}

pub fn collect<T>(source: impl IntoIterator<Item = T>) -> Result<Vec<T>> {
    let source = source.into_iter();
    let (least, most) = source.size_hint();
    let mut items = with_capacity(least)?;
    if most == Some(least) {
        items.extend(source);
    } else {
        items.try_extend(source)?;
    }
    Ok(items)
}

/// The items sorted, with none twice.
pub fn distinct<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}

/// The inverse of a permutation of `0..order.len()`.
pub fn inverse(order: &[u32]) -> Result<Vec<u32>> {
    let mut places = filled(order.len(), 0)?;
    for (place, &item) in order.iter().enumerate() {
        places[item as usize] = place as u32;
    }
    Ok(places)
}

pub trait Grow<T> {
    fn try_push(&mut self, item: T) -> Result<()>;
    fn try_extend(&mut self, source: impl IntoIterator<Item = T>) -> Result<()>;
    /// Like `resize`, but never reserves more than it needs.
    fn try_resize(&mut self, len: usize, value: T) -> Result<()>
    where
        T: Clone;
    /// Lengthens to at least `len`. Made for many small steps, it reserves an eighth ahead.
    fn try_lengthen(&mut self, len: usize, value: T) -> Result<()>
    where
        T: Clone;
}

impl<T> Grow<T> for Vec<T> {
    #[inline]
    fn try_push(&mut self, item: T) -> Result<()> {
        if self.len() == self.capacity() {
            self.try_reserve(16)?;
        }
        self.push(item);
        Ok(())
    }

    fn try_extend(&mut self, source: impl IntoIterator<Item = T>) -> Result<()> {
        source.into_iter().try_for_each(|item| self.try_push(item))
    }

    fn try_resize(&mut self, len: usize, value: T) -> Result<()>
    where
        T: Clone,
    {
        self.try_reserve_exact(len.saturating_sub(self.len()))?;
        self.resize(len, value);
        Ok(())
    }

    fn try_lengthen(&mut self, len: usize, value: T) -> Result<()>
    where
        T: Clone,
    {
        if len > self.capacity() {
            self.try_reserve_exact(len + len / 8 - self.len())?;
        }
        self.resize(len.max(self.len()), value);
        Ok(())
    }
}

pub fn copied<T: Copy>(items: &[T]) -> Result<Vec<T>> {
    collect(items.iter().copied())
}

pub fn try_collect<T>(source: impl IntoIterator<Item = Result<T>>) -> Result<Vec<T>> {
    let mut source = source.into_iter();
    let mut items = with_capacity(source.size_hint().0)?;
    source.try_for_each(|item| items.try_push(item?))?;
    Ok(items)
}

/// Makes `items` this many copies of `value`, in the room that it has.
pub fn reset<T: Clone>(items: &mut Vec<T>, len: usize, value: T) -> Result<()> {
    items.clear();
    items.try_resize(len, value)
}

/// For code that aborts if an allocation fails: finds out first whether there is room for it.
pub fn probe(bytes: usize) -> Result<()> {
    with_capacity::<u8>(bytes).map(|room| drop(std::hint::black_box(room)))
}

pub fn try_string(text: &str) -> Result<String> {
    let mut copy = String::new();
    copy.try_reserve_exact(text.len())?;
    copy.push_str(text);
    Ok(copy)
}

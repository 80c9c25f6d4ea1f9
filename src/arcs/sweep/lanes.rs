//! The sweep's inner comparisons, as plain loops and as AVX2. The compiler does not vectorise the
//! loops well, and `docs/performance.md` gives what the intrinsics gain.

/// Heights compared at once.
pub const WINDOW: usize = 16;
const SLOTS: usize = 16;

/// A few offers with their floors. A slot is free once the sweep has passed its offer.
#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
pub struct Shelf {
    offers: [u32; SLOTS],
    floors: [u32; SLOTS],
}

impl Shelf {
    /// False if the shelf is full.
    #[inline(always)]
    pub fn add(&mut self, lanes: impl Lanes, x: u32, offer: u32, floor: u32) -> bool {
        // Unit tests use few slots, so that small inputs overflow.
        const USED: usize = if cfg!(test) { 2 } else { SLOTS };
        let slot = lanes.first_free(self, x);
        if slot < USED {
            self.offers[slot] = offer;
            self.floors[slot] = floor;
        }
        slot < USED
    }
}

pub trait Lanes: Copy {
    fn count_at_most(self, heights: &[u32; WINDOW], y: u32) -> usize;
    /// The first slot whose offer is at most `x`, or a number past the last slot.
    fn first_free(self, shelf: &Shelf, x: u32) -> usize;
    /// The lowest offer above `end` whose floor is at most `end`, or `u32::MAX`.
    fn lowest_fit(self, shelf: &Shelf, end: u32) -> u32;
    /// Frees the offers in `low..high`.
    fn clear(self, shelf: &mut Shelf, low: u32, high: u32);
}

#[derive(Clone, Copy)]
pub struct Plain;

impl Lanes for Plain {
    #[inline]
    fn count_at_most(self, heights: &[u32; WINDOW], y: u32) -> usize {
        heights.iter().filter(|&&height| height <= y).count()
    }

    #[inline]
    fn first_free(self, shelf: &Shelf, x: u32) -> usize {
        shelf.offers.iter().position(|&offer| offer <= x).unwrap_or(SLOTS)
    }

    #[inline]
    fn lowest_fit(self, shelf: &Shelf, end: u32) -> u32 {
        let fit =
            |(&offer, &floor): (&u32, &u32)| if (floor <= end) & (end < offer) { offer } else { u32::MAX };
        shelf.offers.iter().zip(&shelf.floors).map(fit).fold(u32::MAX, u32::min)
    }

    #[inline]
    fn clear(self, shelf: &mut Shelf, low: u32, high: u32) {
        shelf.offers = shelf.offers.map(|offer| if (low..high).contains(&offer) { 0 } else { offer });
    }
}

#[cfg(target_arch = "x86_64")]
pub use avx2::Avx2;

#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code, reason = "intrinsics, for a measured gain")]
mod avx2 {
    use super::{Lanes, SLOTS, Shelf, WINDOW};
    use std::arch::x86_64::*;
    use std::mem::transmute;

    /// Exists only on a processor that has AVX2, BMI1 and POPCNT. That makes the blocks below sound,
    /// as their transmutes are between plain integers of one size.
    #[derive(Clone, Copy)]
    pub struct Avx2(());

    impl Avx2 {
        pub fn detect() -> Option<Avx2> {
            let found = is_x86_feature_detected!("avx2")
                && is_x86_feature_detected!("bmi1")
                && is_x86_feature_detected!("popcnt");
            found.then_some(Avx2(()))
        }

        /// Runs `body`, which must be inlined, with those instructions enabled.
        #[inline(always)]
        pub fn enabled<T>(self, body: impl FnOnce() -> T) -> T {
            #[target_feature(enable = "avx2,bmi1,popcnt")]
            unsafe fn run<T>(body: impl FnOnce() -> T) -> T {
                body()
            }
            // SAFETY: see `Avx2`.
            unsafe { run(body) }
        }

        #[inline(always)]
        fn halves(self, values: [u32; SLOTS]) -> [__m256i; 2] {
            // SAFETY: see `Avx2`.
            unsafe { transmute(values) }
        }

        /// All ones in the lanes that are at most `bound`.
        #[inline(always)]
        fn at_most(self, values: __m256i, bound: u32) -> __m256i {
            // SAFETY: see `Avx2`.
            unsafe { _mm256_cmpeq_epi32(_mm256_min_epu32(values, _mm256_set1_epi32(bound as i32)), values) }
        }

        #[inline(always)]
        fn bits(self, mask: __m256i) -> u32 {
            // SAFETY: see `Avx2`.
            unsafe { _mm256_movemask_ps(_mm256_castsi256_ps(mask)) as u32 }
        }

        /// A bit for each value that is at most `bound`.
        #[inline(always)]
        fn lanes_at_most(self, values: [u32; SLOTS], bound: u32) -> u32 {
            let [first, second] = self.halves(values);
            self.bits(self.at_most(first, bound)) | self.bits(self.at_most(second, bound)) << 8
        }

        /// The offers that fit, and all ones in the other lanes.
        #[inline(always)]
        fn fitting(self, offers: __m256i, floors: __m256i, end: u32) -> __m256i {
            let passed = self.at_most(offers, end);
            let reached = self.at_most(floors, end);
            // SAFETY: see `Avx2`.
            unsafe {
                _mm256_or_si256(
                    _mm256_or_si256(offers, passed),
                    _mm256_xor_si256(reached, _mm256_set1_epi32(-1)),
                )
            }
        }

        #[inline(always)]
        fn cleared(self, offers: __m256i, low: u32, high: u32) -> __m256i {
            // SAFETY: see `Avx2`.
            unsafe {
                _mm256_andnot_si256(
                    _mm256_andnot_si256(self.at_most(offers, low - 1), self.at_most(offers, high - 1)),
                    offers,
                )
            }
        }
    }

    impl Lanes for Avx2 {
        #[inline(always)]
        fn count_at_most(self, heights: &[u32; WINDOW], y: u32) -> usize {
            self.lanes_at_most(*heights, y).count_ones() as usize
        }

        #[inline(always)]
        fn first_free(self, shelf: &Shelf, x: u32) -> usize {
            self.lanes_at_most(shelf.offers, x).trailing_zeros() as usize
        }

        #[inline(always)]
        fn lowest_fit(self, shelf: &Shelf, end: u32) -> u32 {
            let offers = self.halves(shelf.offers);
            let floors = self.halves(shelf.floors);
            let first = self.fitting(offers[0], floors[0], end);
            let second = self.fitting(offers[1], floors[1], end);
            // SAFETY: see `Avx2`.
            unsafe {
                let eight = _mm256_min_epu32(first, second);
                let four = _mm_min_epu32(_mm256_castsi256_si128(eight), _mm256_extracti128_si256::<1>(eight));
                let two = _mm_min_epu32(four, _mm_shuffle_epi32::<0b1110>(four));
                _mm_cvtsi128_si32(_mm_min_epu32(two, _mm_shuffle_epi32::<0b01>(two))) as u32
            }
        }

        #[inline(always)]
        fn clear(self, shelf: &mut Shelf, low: u32, high: u32) {
            let [first, second] = self.halves(shelf.offers);
            let kept = [self.cleared(first, low, high), self.cleared(second, low, high)];
            // SAFETY: see `Avx2`.
            shelf.offers = unsafe { transmute::<[__m256i; 2], [u32; SLOTS]>(kept) };
        }
    }

    #[test]
    fn agrees_with_the_plain_loops() {
        let (Some(wide), plain) = (Avx2::detect(), super::Plain) else { return };
        let mut rng = fastrand::Rng::with_seed(8);
        for _ in 0..20_000 {
            // Either side of 2^31, where a signed comparison would go wrong.
            let mut draw = || (1 << 31) - 20 + rng.u32(..40);
            let shelf = Shelf { offers: [0; SLOTS].map(|_| draw()), floors: [0; SLOTS].map(|_| draw()) };
            let heights = [0; WINDOW].map(|_| draw());
            let low = draw();
            let high = draw();
            assert_eq!(wide.count_at_most(&heights, low), plain.count_at_most(&heights, low));
            assert_eq!(wide.first_free(&shelf, low).min(SLOTS), plain.first_free(&shelf, low));
            assert_eq!(wide.lowest_fit(&shelf, low), plain.lowest_fit(&shelf, low));
            let mut first = shelf;
            let mut second = shelf;
            wide.clear(&mut first, low, high);
            plain.clear(&mut second, low, high);
            assert_eq!(first.offers, second.offers);
        }
    }
}

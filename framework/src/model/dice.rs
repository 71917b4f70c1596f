//! The random numbers within one move. They follow from its seed, so that it can be replayed.

/// A Weyl sequence, scrambled by a multiplication.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Dice(pub(super) u64);

impl Dice {
    #[inline(always)]
    pub(super) fn below(&mut self, n: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let bits = (self.0 ^ self.0 >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9) >> 32;
        ((bits * n as u64) >> 32) as usize
    }

    #[inline(always)]
    pub(super) fn pick(&mut self, list: &[u32]) -> Option<u32> {
        list.get(self.below(list.len())).copied()
    }

    /// A number of the ascending `list` other than `own`, each as likely if `own` is among them.
    #[inline(always)]
    pub(super) fn other(&mut self, list: &[u32], own: u32) -> Option<u32> {
        let (&last, rest) = list.split_last()?;
        let picked = self.pick(rest).filter(|&picked| picked != own).unwrap_or(last);
        (picked != own).then_some(picked)
    }
}

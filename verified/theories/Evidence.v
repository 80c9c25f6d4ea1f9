(** Every kind of evidence, and joins of them. *)

From Boxicity Require Import Dimensions Ring Band Chain Obstructions Paths Refutation.

Inductive rule :=
| ByNothing
| ByRing (is_party : bool) (window : nat) (pairs : list (Z * Z))
| ByBand (most : Z) (pairs : list (Z * Z))
| ByChain (size half_turns : Z) (chain : list link)
| ByCycle (corners : list (Z * (Z * Z)))
| ByTriple (x y z : Z) (xy yz zx : list Z)
| ByPaths (is_k5 : bool) (corners : list Z) (paths : list (list (list Z)))
| ByStar (centre : Z) (leaves : list Z)
| ByRefutation (R : refutation).

Definition check_rule (P : problem) (r : rule) : bool :=
  match r with
  | ByNothing => true
  | ByRing is_party window pairs => check_ring P is_party window pairs
  | ByBand most pairs => check_band P most pairs
  | ByChain size half_turns chain => check_chain P size half_turns chain
  | ByCycle corners => check_cycle P corners
  | ByTriple x y z xy yz zx => check_triple P x y z xy yz zx
  | ByPaths is_k5 corners paths => check_paths P (fun a => nth a corners 0) (fun a b => nth b (nth a paths []) []) is_k5
  | ByStar centre leaves => check_star P centre leaves
  | ByRefutation R => check_refutation P R
  end.

Definition bound_of (r : rule) : Z :=
  match r with
  | ByNothing => 0
  | ByRing is_party window pairs => ring_bound is_party window pairs
  | ByBand most pairs => div_up (len pairs) most
  | ByChain _ half_turns chain => div_up (len chain) half_turns
  | ByCycle _ | ByTriple _ _ _ _ _ _ => 2
  | ByPaths _ _ _ => 3
  | ByStar _ leaves => Z.log2_up (len leaves)
  | ByRefutation R => Z.of_nat (k R) + 1
  end.

Lemma rule_sound P r : check_rule P r = true -> needs P (bound_of r).
Proof.
  destruct r; cbn [check_rule bound_of].
  - intros _ ds _. apply Nat2Z.is_nonneg.
  - apply ring_sound.
  - apply band_sound.
  - apply chain_sound.
  - apply cycle_sound.
  - apply triple_sound.
  - apply paths_sound.
  - apply star_sound.
  - apply refutation_sound.
Qed.

(** A rule with the vertices that it may use. A proof that is no join has one part. *)
Definition part := (list Z * rule)%type.

Section Join.
  Variable P : problem.

  Definition among (vertices : list Z) : problem := restrict P (member (set_of vertices)).
  Definition paired (vertices : list Z) : list Z := filter (fun u => negb (forallb (meet P u) vertices)) vertices.
  Definition are_joined (one other : part) : bool := two_way P && all_pairs (meet P) (paired (fst one)) (paired (fst other)).

  Definition check_parts (parts : list part) : bool :=
    forallb (fun '(vertices, r) => check_rule (among vertices) r) parts && pairwise are_joined parts.

  Definition total (parts : list part) : Z := fold_right (fun p => Z.add (bound_of (snd p))) 0 parts.

  Definition serves (vertices : list Z) (d : dimension) : bool := existsb (fun u => existsb (before d u) vertices) vertices.

  Lemma covers_filter vertices f ds : covers (among vertices) ds ->
    (forall d, In d ds -> serves vertices d = true -> f d = true) -> covers (among vertices) (filter f ds).
  Proof.
    intros C H u v A. destruct (proj1 (existsb_exists _ _) (C u v A)) as (d & Hd & B).
    apply existsb_exists. exists d. split; [|easy]. apply filter_In. split; [easy|]. apply H; [easy|].
    apply andb_prop in A as [[Hu%member_set_of Hv%member_set_of]%andb_prop _].
    apply existsb_exists. apply orb_prop in B as [B|[_ B]%andb_prop]; [exists u|exists v]; split; auto; apply existsb_exists; eauto.
  Qed.

  Lemma serves_paired vertices d : two_way P = true -> sound P d -> serves vertices d = true ->
    exists u v, In u (paired vertices) /\ In v (paired vertices) /\ hi d u < lo d v.
  Proof.
    intros W S (u & Hu & (v & Hv & B%Z.ltb_lt)%existsb_exists)%existsb_exists. exists u, v.
    repeat split; auto; apply filter_In; (split; [easy|]); apply negb_true_iff, not_true_is_false;
      rewrite forallb_forall; intros H; [apply H in Hv as M|apply H in Hu as M]; apply (keeps P d S) in M; lia.
  Qed.

  Lemma serves_one one other d : sound P d -> are_joined one other = true -> serves (fst other) d = true -> serves (fst one) d = false.
  Proof.
    intros S [W J]%andb_prop (u & v & Hu & Hv & B)%serves_paired; auto.
    apply not_true_is_false. intros (a & b & Ha & Hb & B')%serves_paired; auto.
    pose proof (keeps P d S _ _ (all_pairs_spec _ _ _ J a v Ha Hv)). pose proof (keeps P d S _ _ (all_pairs_spec _ _ _ J b u Hb Hu)). lia.
  Qed.

  Theorem parts_sound parts : check_parts parts = true -> needs P (total parts).
  Proof.
    intros [H J]%andb_prop ds V. assert (C : forall p, In p parts -> covers (among (fst p)) ds) by (intros; now apply valid_restrict).
    destruct V as [S _]. rewrite Forall_forall in S. revert ds S C.
    induction parts as [|[vertices r] parts IH]; intros ds S C; [apply Nat2Z.is_nonneg|].
    cbn [forallb pairwise] in H, J. apply andb_prop in H as [Hr H], J as [Jr J]. rewrite forallb_forall in Jr.
    rewrite <- (count_negb (serves vertices)), !count_filter. apply Z.add_le_mono.
    - apply (rule_sound _ _ Hr). split; [|apply covers_filter; [apply (C _ (or_introl eq_refl))|easy]].
      apply Forall_forall. intros d [Hd _]%filter_In. apply sound_restrict. auto.
    - apply IH; auto; [intros d [Hd _]%filter_In; auto|]. intros p Hp. apply covers_filter; [auto using in_cons|].
      intros d Hd U. apply negb_true_iff. apply (serves_one (vertices, r) p); auto.
  Qed.
End Join.

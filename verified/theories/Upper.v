(** The upper bound: every pair of boxes is compared. A linear order comes as a point for each element. *)

From Boxicity Require Import Definitions Basics Demands.

Definition box := list (Z * Z).

Fixpoint all_sides (holds : Z * Z -> Z * Z -> bool) (a b : box) : bool :=
  match a, b with x :: a, y :: b => holds x y && all_sides holds a b | _, _ => true end.

Lemma all_sides_spec holds a : forall b k, length a = k -> length b = k ->
  all_sides holds a b = true <-> forall d, (d < k)%nat -> holds (nth d a (0, 0)) (nth d b (0, 0)) = true.
Proof.
  induction a as [|x a IH]; intros [|y b] [|k]; cbn [length all_sides]; try easy. intros [= A] [= B].
  rewrite andb_true_iff, (IH b k A B). split.
  - intros [H0 H] [|d] Hd; [easy|apply H; lia].
  - intros H. split; [apply (H O)|intros d Hd; apply (H (S d))]; lia.
Qed.

Definition overlap : box -> box -> bool := all_sides (fun x y => (fst x <=? snd y) && (fst y <=? snd x)).
Definition dominated : box -> box -> bool := all_sides (fun x y => fst x <=? fst y).
Definition differ : box -> box -> bool := all_sides (fun x y => negb (fst x =? fst y)).

Section Upper.
  Variables (n : Z) (k : nat) (given : list box).

  Definition box_of (v : Z) : box := nth (Z.to_nat v) given [].
  Definition side (d : nat) (v : Z) : Z * Z := nth d (box_of v) (0, 0).
  Definition as_boxes : boxes integers := Build_boxes integers (fun d v => fst (side d v)) (fun d v => snd (side d v)).

  Definition has_shape : bool := (len given =? n) && forallb (fun b => length b =? k)%nat given.
  Definition every_side (holds : Z -> Z * Z -> bool) : bool := forallb (fun '(v, b) => forallb (holds v) b) (numbered 0 given).
  Definition every_pair (holds : Z -> box -> Z -> box -> bool) : bool :=
    let all := numbered 0 given in all_pairs (fun x y => holds (fst x) (snd x) (fst y) (snd y)) all all.

  Hypothesis Hshape : has_shape = true.

  Lemma listed v : 0 <= v < n -> In (v, box_of v) (numbered 0 given) /\ length (box_of v) = k.
  Proof.
    intros Hv. apply andb_prop in Hshape as [N%Z.eqb_eq H]. rewrite forallb_forall in H. unfold box_of. split.
    - rewrite <- (Z.sub_0_r v) at 2. apply in_numbered. lia.
    - apply Nat.eqb_eq, H, nth_In. unfold len in N. lia.
  Qed.

  Lemma every_side_spec holds : every_side holds = true -> always k n (fun d v => holds v (side d v) = true).
  Proof.
    unfold every_side. rewrite forallb_forall. intros H d v Hd [A%H Len]%listed. rewrite forallb_forall in A.
    apply A, nth_In. now rewrite Len.
  Qed.

  Lemma every_pair_spec holds u v : every_pair holds = true -> 0 <= u < n -> 0 <= v < n -> holds u (box_of u) v (box_of v) = true.
  Proof. intros H [A _]%listed [B _]%listed. exact (all_pairs_spec _ _ _ H _ _ A B). Qed.

  Lemma sides_spec holds u v : 0 <= u < n -> 0 <= v < n ->
    all_sides holds (box_of u) (box_of v) = true <-> forall d, (d < k)%nat -> holds (side d u) (side d v) = true.
  Proof. intros Hu Hv. apply all_sides_spec; now apply listed. Qed.

  Lemma overlap_spec u v : 0 <= u < n -> 0 <= v < n -> overlap (box_of u) (box_of v) = true <-> intersect integers k as_boxes u v.
  Proof. intros Hu Hv. unfold overlap. rewrite sides_spec by easy. now setoid_rewrite andb_true_iff. Qed.

  Definition check_boxes (are_related : Z -> Z -> bool) : bool :=
    every_side (fun _ s => fst s <=? snd s) && every_pair (fun u a v b => (u =? v) || eqb (are_related u v) (overlap a b)).

  Lemma boxes_represent are_related (relation : Z -> Z -> Prop) :
    (forall u v, 0 <= u < n -> 0 <= v < n -> are_related u v = true <-> relation u v) ->
    check_boxes are_related = true -> represents integers k n relation as_boxes.
  Proof.
    intros R [A%every_side_spec B]%andb_prop. split; [exact A|]. intros u v Hu Hv N.
    rewrite <- R, <- overlap_spec by easy. pose proof (every_pair_spec _ u v B Hu Hv) as [E%Z.eqb_eq| ->%eqb_prop]%orb_prop; easy.
  Qed.

  Definition check_web (consumers : Z) (links : index) : bool :=
    every_side (fun v s => if v <? consumers then fst s <=? snd s else fst s =? snd s) &&
    every_pair (fun u a v b => (consumers <=? u) || (v <? consumers) || eqb (related links u (v - consumers)) (overlap a b)).

  Lemma web_fits consumers resources links : 0 <= consumers -> 0 <= resources -> n = consumers + resources ->
    check_web consumers (index_of links) = true -> fits integers k (Web consumers resources links).
  Proof.
    intros C R N [A%every_side_spec B]%andb_prop. exists as_boxes. split; [|split].
    - intros d c Hd Hc. specialize (A d c Hd). cbn in *. destruct (Z.ltb_spec c consumers); lia.
    - intros d r Hd Hr. specialize (A d (consumers + r) Hd). cbn in *. destruct (Z.ltb_spec (consumers + r) consumers); lia.
    - intros c r Hc Hr. rewrite <- related_index_of, <- overlap_spec by lia.
      pose proof (every_pair_spec _ c (consumers + r) B ltac:(lia) ltac:(lia)) as E. cbn beta in E. rewrite Z.add_simpl_l in E. lia.
  Qed.

  (** Each listed pair is in every order, and each pair that is in every order can be reached by a step towards it. *)
  Definition check_order (box_at : Z -> box) (pairs : list (Z * Z)) : bool :=
    let above := index_of pairs in
    ((n <=? 0) || (0 <? k)%nat) &&
    forallb (fun '(u, v) => in_order n u && in_order n v && dominated (box_at u) (box_at v)) pairs &&
    every_pair (fun u a v b => (u =? v) || differ a b &&
      (negb (dominated a b) || existsb (fun w => negb (w =? u) && dominated (box_at w) b) (heads above u))).

  Section Order.
    Variables (box_at : Z -> box) (pairs : list (Z * Z)).
    Hypotheses (Hat : forall v, 0 <= v -> box_at v = box_of v) (Hcheck : check_order box_at pairs = true).

    Lemma dominated_spec u v : 0 <= u < n -> 0 <= v < n ->
      dominated (box_of u) (box_of v) = true <-> forall d, (d < k)%nat -> fst (side d u) <= fst (side d v).
    Proof. intros Hu Hv. unfold dominated. rewrite sides_spec by easy. now setoid_rewrite Z.leb_le. Qed.

    Lemma listed_pair u v : In (u, v) pairs -> 0 <= v < n /\ forall d, (d < k)%nat -> fst (side d u) <= fst (side d v).
    Proof.
      apply andb_prop in Hcheck as [[_ H]%andb_prop _]. rewrite forallb_forall in H. intros [A D]%H%andb_prop.
      assert (0 <= u < n /\ 0 <= v < n) as [Hu Hv] by (clear - A; unfold in_order in A; lia).
      rewrite !Hat, dominated_spec in D; tauto.
    Qed.

    Lemma places_differ u v d : 0 <= u < n -> 0 <= v < n -> (d < k)%nat -> u <> v -> fst (side d u) <> fst (side d v).
    Proof.
      intros Hu Hv Hd N. apply andb_prop in Hcheck as [_ H].
      pose proof (every_pair_spec _ u v H Hu Hv) as [E%Z.eqb_eq|[D _]%andb_prop]%orb_prop; [easy|].
      apply Z.eqb_neq, negb_true_iff. now apply (proj1 (sides_spec _ u v Hu Hv) D).
    Qed.

    Lemma has_an_order : 0 < n -> (0 < k)%nat.
    Proof. apply andb_prop in Hcheck as [[H _]%andb_prop _]. clear - H. lia. Qed.

    Lemma below_spec u v : 0 <= u < n -> 0 <= v < n -> below pairs u v <-> dominated (box_of u) (box_of v) = true.
    Proof.
      intros Hu Hv. split.
      - rewrite dominated_spec by easy. clear Hu Hv. induction 1 as [|u w v [_ H]%listed_pair _ IH]; intros d Hd; [easy|].
        eapply Z.le_trans; eauto.
      - assert (K : (0 < k)%nat) by (apply has_an_order; clear - Hu; lia).
        induction u as [u IH] using (well_founded_induction (Wf_nat.well_founded_ltof _ (fun u => Z.to_nat (fst (side 0 v) - fst (side 0 u))))).
        intros D. pose proof Hcheck as [_ H]%andb_prop.
        pose proof (every_pair_spec _ u v H Hu Hv) as [->%Z.eqb_eq|[_ Step]%andb_prop]%orb_prop; [constructor|].
        rewrite D in Step. apply existsb_exists in Step as (w & Hin%in_heads & [N%negb_true_iff%Z.eqb_neq D']%andb_prop).
        destruct (listed_pair u w Hin) as [Hw Le]. rewrite Hat in D' by easy. apply Relation_Operators.rt1n_trans with w; [easy|].
        apply IH; auto. pose proof (places_differ w u 0 Hw Hu K N) as Ne. specialize (Le O K).
        pose proof (proj1 (dominated_spec w v Hw Hv) D' O K) as Le'. unfold Wf_nat.ltof. clear - Ne Le Le'. lia.
    Qed.

    Lemma order_fits : fits integers k (Order n pairs).
    Proof.
      exists (fun d v => fst (side d v)). split; [|split].
      - intros H%has_an_order. clear - H. lia.
      - intros d u Hd Hu v Hv A B. pose proof (places_differ u v d Hu Hv Hd) as N. cbn in A, B. clear - A B N. lia.
      - intros u v Hu Hv. rewrite below_spec, dominated_spec by easy. cbn. now setoid_rewrite Z.leb_le.
    Qed.
  End Order.
End Upper.

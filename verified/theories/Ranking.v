(** From boxes on any line to valid dimensions with integer ends. Each end becomes its rank. *)

From Boxicity Require Import Definitions Dimensions Demands.

Section Ranking.
  Variables (L : line) (k : nat) (n : Z) (B : boxes L) (P : problem).
  Notation "x <== y" := (at_most L x y = true) (at level 70).

  (** Whether u's interval does not lie wholly after v's, nor, where pairs have two directions, wholly before it. *)
  Definition reaches (u v : Z) : Prop :=
    forall d, (d < k)%nat -> low L B d u <== high L B d v /\ (two_way P = true -> low L B d v <== high L B d u).

  Hypothesis Hn : 0 < n.
  Hypothesis Hnonempty : always k n (fun d v => low L B d v <== high L B d v).
  Hypothesis Hmeet : forall u v, 0 <= u < n -> 0 <= v < n -> meet P u v = true -> reaches u v.
  Hypothesis Hapart : forall u v, 0 <= u < n -> 0 <= v < n -> apart P u v = true -> ~ reaches v u.
  Hypothesis Hproper : proper P = true -> exists side, always k n (fun d v => high L B d v = plus L (low L B d v) side).

  Definition points (d : nat) := flat_map (fun v => [low L B d v; high L B d v]) (range n).
  Definition rank (d : nat) (x : point L) : Z := count (fun p => at_most L p x) (points d).

  Lemma rank_spec d v x y : 0 <= v < n -> x = low L B d v \/ x = high L B d v -> rank d x <= rank d y <-> x <== y.
  Proof.
    clear. intros Hv Hx. split; [|intros H; apply count_le; intros p Hp; now apply at_most_trans with x].
    intros H. apply not_false_is_true. intros N. apply Z.le_ngt in H. apply H.
    destruct (at_most_total L x y) as [|T]; [congruence|]. apply count_lt with x; auto.
    - intros p Hp. now apply at_most_trans with y.
    - apply in_flat_map. exists v. rewrite in_range. cbn. intuition.
    - now destruct (at_most_total L x x).
  Qed.

  Definition clamp (v : Z) : Z := if in_order n v then v else 0.

  Lemma clamp_range v : 0 <= clamp v < n.
  Proof. clear - Hn. unfold clamp. destruct (in_order n v) eqn:E; unfold in_order in E; lia. Qed.

  Lemma clamp_id v : in_order n v = true -> clamp v = v /\ 0 <= v < n.
  Proof. clear. unfold clamp. intros E. rewrite E. unfold in_order in E. lia. Qed.

  Definition ranked (d : nat) : dimension := {| lo v := rank d (low L B d (clamp v)); hi v := rank d (high L B d (clamp v)) |}.

  Lemma ranked_valid : valid (restrict P (in_order n)) (map ranked (seq 0 k)).
  Proof.
    split.
    - apply Forall_map, Forall_forall. intros d [_ Hd]%in_seq. split; cbn [ranked lo hi restrict meet two_way proper].
      + intros v. apply (rank_spec d _ _ _ (clamp_range v)); auto using clamp_range.
      + intros u v [[[-> Hu]%clamp_id [-> Hv]%clamp_id]%andb_prop M]%andb_prop.
        rewrite (rank_spec d u (low L B d u)), (rank_spec d v (low L B d v)); auto. now apply Hmeet.
      + intros [side H]%Hproper u v. rewrite !(rank_spec d _ _ _ (clamp_range u)) by auto.
        now rewrite !H, plus_keeps_order by auto using clamp_range.
    - intros u v [[[Eu Hu]%clamp_id [Ev Hv]%clamp_id]%andb_prop A]%andb_prop. apply not_false_is_true. intros N.
      apply (Hapart u v Hu Hv A). intros d Hd. rewrite <- (rank_spec d v (low L B d v)), <- (rank_spec d u (low L B d u)) by auto.
      assert (H : separates (restrict P (in_order n)) (ranked d) u v = false).
      { apply not_true_is_false. intros T. apply not_true_iff_false in N. apply N, existsb_exists.
        exists (ranked d). split; [apply in_map, in_seq; split; [apply Nat.le_0_l|easy]|easy]. }
      unfold separates, before in H. cbn [ranked lo hi restrict two_way] in H. rewrite Eu, Ev in H. clear - H. lia.
  Qed.

  Theorem needs_dimensions bound : needs (restrict P (in_order n)) bound -> bound <= Z.of_nat k.
  Proof. intros H. specialize (H _ ranked_valid). unfold len in H. now rewrite map_length, seq_length in H. Qed.
End Ranking.

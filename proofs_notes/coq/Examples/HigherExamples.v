(** * An instance of each theorem on higher level

    So the premises can be met. Here l = 2, and (5, 3) is a spread of (0, 0) for three nodes. *)

From GoodmanWenzl Require Import Theorems Vectors Collect HigherFock HigherCheck HigherLedger.
From GoodmanWenzl Require Import HigherCertificates Spec.

Definition charges : list nat := [5; 3]%nat.

Example charges_spread : spread 2 3 [0; 0] charges.
Proof. exact (higher_spread_exists 2 3 [0; 0] ltac:(easy)). Qed.

Definition one_node : vector := basis (multi [[1]; []]).
Definition its_bar : vector :=
  [-1 ·v^ -1 · multi [[]; [1]]; 1 ·v^ 1 · multi [[]; [1]]; 1 ·v^ 0 · multi [[1]; []]].

(** The bar of (1 | ∅) is (1 | ∅) + (v − 1/v)(∅ | 1). *)
Example bar_of_one_node : higher_bar_is 2 charges one_node its_bar.
Proof. apply higher_compute_bar_sound. vm_compute. reflexivity. Qed.

Example bar_of_its_bar : higher_bar_is 2 charges its_bar one_node.
Proof. apply higher_bar_involution; [easy..|apply bar_of_one_node]. Qed.

Example no_other_bar W : higher_bar_is 2 charges one_node W -> W == its_bar.
Proof.
  destruct (higher_bar_well_defined 2 charges ltac:(easy) ltac:(easy) one_node) as (U & _ & H & _).
  - apply bar_of_one_node.
  - intros B. now rewrite (H _ B), (H _ bar_of_one_node).
Qed.

Ltac few_nodes := eapply supported_weaken; [apply (at_most_true 1); reflexivity|cbv beta; lia].

Example bar_after_f :
  higher_bar_is 2 charges (higher_f 2 [0; 0] 1 2 one_node) (higher_f 2 [0; 0] 1 2 its_bar).
Proof.
  apply (higher_bar_commutes_with_f 2 charges) with (N := 3);
    [easy|easy|apply charges_spread|few_nodes..|apply bar_of_one_node].
Qed.

Example bar_after_prefix :
  higher_bar_is 2 (8%nat :: charges) (basis (multi [[]; [1]; []])) (rename (cons 0) its_bar).
Proof.
  apply (higher_bar_commutes_with_prefix 2 3 1 [0; 0] _ _ one_node);
    [easy|easy| |few_nodes..|apply bar_of_one_node].
  exact (higher_spread_exists 2 3 [1; 0; 0] ltac:(easy)).
Qed.

Example no_other_vector W : is_canonical_at 2 charges (multi [[2]; [1]]) W -> W == G_2_1.
Proof.
  destruct (higher_exists_unique 2 charges ltac:(easy) ltac:(easy) (multi [[2]; [1]]))
    as (U & _ & H).
  - exists [[2]; [1]]. split; [easy|]. repeat constructor; easy.
  - intros C. now rewrite (H _ C), (H _ G_2_1_by_the_bar).
Qed.

Example wrong_for_a_spread : ~ is_canonical_at 2 charges (multi [[2]; [1]]) V_2_1.
Proof.
  apply (higher_refute_sound 2 [0; 0] (multi [[2]; [1]]) V_2_1 G_2_1 (multi [[1]; [2]]) 2);
    [easy|easy|apply G_2_1_canonical|easy|apply charges_spread].
Qed.

(** The checkers can say no. The charges (3, 5) are not spread, and have another basis. *)
Example refusals :
  higher_check 2 charges (multi [[2]; [1]]) V_2_1 = false /\
  higher_check 2 [3; 5]%nat (multi [[2]; [1]]) G_2_1 = false /\
  higher_derived book [0; 0] (multi [[2]; [1]]) V_2_1 = false /\
  higher_accepted 2 [HigherStart [0; 0] (multi [[1]; []]) one_node] = [false].
Proof. now vm_compute. Qed.

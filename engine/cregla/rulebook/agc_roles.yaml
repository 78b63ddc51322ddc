# The quantity of the vocabulary that plays each part in `cregla admit` and in a run's AGC indicators.
# A stored run carries its own vocabulary but not this file, so a quantity named here keeps its name.

offer: agc_offer
offer_values: agc_offer_values
offer_malformed: agc_offer_malformed
lodged_offer: agc_lodged_offer
eligible: agc_eligible
verdict: agc_offer_admitted
merit_price: agc_merit_price

requirement: agc_requirement
allocation: agc_allocation
band: agc_band
shortfall: agc_shortfall
unit_shortfall: agc_unit_shortfall

band_payment: agc_payment
energy_payment: agc_energy_payment
paid_price: agc_paid_price
market_price: spot_price

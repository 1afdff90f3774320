package seek

import (
	"slices"

	"dnehb/core/game"
	"dnehb/core/method"
)

// Unmet lists the assumptions of the method's proof that are seen to fail here. The method runs all the same.
func (s Setup) Unmet() (unmet []method.Assumption) {
	assumes := s.Described().Assumes
	if len(assumes) == 0 {
		return nil
	}
	form := s.Network.Form()
	outages := slices.ContainsFunc(s.Phases, func(p Phase) bool { return p.Outage.Any() })
	for _, assumption := range assumes {
		var holds bool
		switch assumption {
		case method.Connected:
			holds = s.Network.Connectivity().Window == 1
		case method.Jointly:
			holds = !s.Network.Connectivity().Never()
		case method.Fixed:
			holds = form.Fixed && !outages
		case method.Undirected:
			holds = form.Undirected
		case method.Symmetric:
			holds = form.Symmetric || !form.Undirected // which says enough
		case method.Monotone:
			holds = !game.NotMonotone(s.Game, s.Reference())
		}
		if !holds {
			unmet = append(unmet, assumption)
		}
	}
	return unmet
}

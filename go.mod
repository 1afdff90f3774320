module dnehb

go 1.26

ignore ./node_modules

require (
	github.com/agnivade/levenshtein v1.2.1
	github.com/go-echarts/go-echarts/v2 v2.6.0
	github.com/hack-pad/safejs v0.1.0
	gonum.org/v1/gonum v0.17.0
)

require pgregory.net/rapid v1.3.0

require golang.org/x/text v0.40.0

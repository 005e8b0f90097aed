package topic

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/qalib-mt/qalib/internal/store"
)

const (
	health Set = 1 << iota
	money
	sport
)

var documents = []Document{
	{strings.Fields("doctor give patient medicine"), health},
	{strings.Fields("patient have fever"), health},
	{strings.Fields("nurse call doctor"), health},
	{strings.Fields("bank give loan"), money},
	{strings.Fields("price loan rise"), money},
	{strings.Fields("bank have cash cash"), money},
	{strings.Fields("team win match"), sport},
	{strings.Fields("coach call team"), sport},
	{strings.Fields("match have goal"), sport},
	{strings.Fields("insurance premium"), health | money},
	{nil, sport},
}

func TestClassify(t *testing.T) {
	data, err := Train(documents, 3)
	require.NoError(t, err)
	again, err := Train(documents, 3)
	require.NoError(t, err)
	assert.Equal(t, data, again)
	table, err := store.OpenTable(data)
	require.NoError(t, err)
	for terms, want := range map[string]Set{
		"nurse have medicine": health,
		"give cash":           money,
		"coach win unheard":   sport,
		"premium insurance":   health | money,
		"unheard":             0,
		"":                    0,
	} {
		assert.Equal(t, want, Classifier{table}.Classify(strings.Fields(terms)), terms)
	}
	assert.Zero(t, Classifier{&store.Table{}}.Classify([]string{"bank"}))
}

func TestVectorsWeighRareAndRepeatedTermsMore(t *testing.T) {
	terms, _, vectors := vectorise(documents)
	values, squares := map[string]float64{}, 0.0
	for _, f := range vectors[5] {
		values[terms[f.term]] = f.value
		squares += f.value * f.value
	}
	assert.InDelta(t, 1+1, squares, 1e-9, "a unit vector and the bias")
	assert.Greater(t, values["cash"], 2*values["bank"])
	assert.Greater(t, values["bank"], values["have"])
}

// With points at 1 and -1, the loss is w²/2 + 2C(1-w)², which is least at w = 4C/(1+4C). A point far beyond the margin
// changes nothing.
func TestTheSolverFindsTheKnownOptimum(t *testing.T) {
	weights := solve([][]feature{{{0, 1}}, {{0, -1}}, {{0, 5}}}, 1, func(i int) bool { return i != 1 })
	assert.InDelta(t, 4*penalty/(1+4*penalty), weights[0], 0.03)
}

func TestSynonymsNeedATopicInCommon(t *testing.T) {
	assert.True(t, (health | money).Admits(money|sport))
	assert.False(t, health.Admits(money|sport))
	assert.True(t, health.Admits(0))
	assert.True(t, Set(0).Admits(sport))
}

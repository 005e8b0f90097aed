package qalib_test

import (
	"context"
	"fmt"
	"log"

	"github.com/qalib-mt/qalib"
)

func Example() {
	translator, err := qalib.Open()
	if err != nil {
		log.Fatal(err)
	}
	result, err := translator.Translate(context.Background(), "the door", qalib.Options{To: qalib.Arabic})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Text)
	// Output: الباب
}

func ExampleTranslator_Explain() {
	translator, err := qalib.Open(qalib.WithoutBuiltin(), qalib.WithPack("testdata/paper"))
	if err != nil {
		log.Fatal(err)
	}
	sentences, err := translator.Explain(context.Background(), "the proteins are necessary", qalib.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, step := range sentences[0].Steps {
		if step.Depth == 0 {
			fmt.Printf("%s: %s\n", step.Source, step.Rule)
		}
	}
	// Output:
	// the proteins: art [def] n [pl ,f] -> (add [ال] n1 [pmean])
	// necessary: adj -> (adj1 [s ,f])
}

func ExampleTranslator_Inflect() {
	translator, err := qalib.Open()
	if err != nil {
		log.Fatal(err)
	}
	form, err := translator.Inflect("قَالَ", "V;3;PL;FEM;SBJV;ACT")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(form)
	// Output: يقلن
}

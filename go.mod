module github.com/qalib-mt/qalib

go 1.26

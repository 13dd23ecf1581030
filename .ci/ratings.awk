# Synthetic ratings with names beyond ASCII. Readers of 50 and over give poetry more stars.
BEGIN {
  srand(1)
  split("Zürich,Kraków,東京", towns, ",")
  split("Poésie,History,Crime,Travel", genres, ",")
  print "reader,age,town,book,genre,stars"
  for (reader = 1; reader <= 300; reader++) {
    age = 18 + int(60 * rand())
    town = towns[1 + int(3 * rand())]
    for (book = 1; book <= 200; book++) {
      genre = genres[1 + book % 4]
      stars = 1 + int(4 * rand()) + (age >= 50 && genre == "Poésie")
      if (rand() < 0.2) printf "r%d,%d,%s,b%d,%s,%d\n", reader, age, town, book, genre, stars
    }
  }
}

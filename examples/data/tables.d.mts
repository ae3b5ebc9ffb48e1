export type Penguin = {
  species: string;
  sex: string;
  flipper: number;
  mass: number;
  beak_length: number;
  beak_depth: number;
};
type CountryYear = { country: string; year: number; fertility: number; life_expectancy: number };

export const penguins: Penguin[];
export const newPenguins: Penguin[];
export const countries: CountryYear[];
export const newCountries: CountryYear[];
export const storms: { storm: string; latitude: number; hour: number; wind: number }[];
export const weather: { date: string; rain: number; high: number; low: number; wind: number }[];

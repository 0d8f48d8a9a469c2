import { Button, RangeControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { MAX_WIDTH, MIN_WIDTH, type Design } from '../../compiler/design';
import { toHex } from '../../compiler/design/color';
import { clamp } from '../../compiler/design/length';
import { literal } from '../../compiler/design/presets';
import { defined, pick } from '../../compiler/json';
import type { Brand } from '../../compiler/types';
import { FIELD } from '../controls';
import { useDesign, useEmailSettings } from '../store/hooks';
import { ColorSetting } from './color-setting';
import { FontSetting } from './font-setting';
import { ThemeSetting } from './theme-setting';

type ColorName = Extract< keyof Brand, `${ string }Color` >;

function colors( design: Design ): [ ColorName, string, string ][] {
	const element = ( name: string, part: string ) =>
		toHex( literal( pick( design.elements, name, 'color', part ), design.presets ) ) ?? design.text.color;
	return [
		[ 'pageColor', __( 'Page background', 'broadsheet' ), design.pageColor ],
		[ 'contentColor', __( 'Content background', 'broadsheet' ), design.contentColor ],
		[ 'textColor', __( 'Text', 'broadsheet' ), design.text.color ],
		[ 'headingColor', __( 'Headings', 'broadsheet' ), element( 'heading', 'text' ) ],
		[ 'linkColor', __( 'Links', 'broadsheet' ), element( 'link', 'text' ) ],
		[ 'buttonColor', __( 'Buttons', 'broadsheet' ), element( 'button', 'background' ) ],
		[ 'buttonTextColor', __( 'Button text', 'broadsheet' ), element( 'button', 'text' ) ],
	];
}

export function BrandPanel() {
	const [ { brand = {} }, update ] = useEmailSettings();
	const design = useDesign();
	const change = ( changes: Brand ) => update( { brand: defined( { ...brand, ...changes } ) } );

	return (
		<div className="broadsheet-fields">
			<ThemeSetting />
			<RangeControl
				{ ...FIELD }
				label={ __( 'Width', 'broadsheet' ) }
				min={ MIN_WIDTH }
				max={ MAX_WIDTH }
				step={ 10 }
				value={ design.width }
				onChange={ ( width ) =>
					change( { width: width && Math.round( clamp( width, MIN_WIDTH, MAX_WIDTH ) ) } )
				}
			/>
			<div className="broadsheet-colors" role="group" aria-label={ __( 'Colours', 'broadsheet' ) }>
				{ colors( design ).map( ( [ name, label, value ] ) => (
					<ColorSetting
						key={ name }
						label={ label }
						value={ value }
						onChange={ ( color ) => change( { [ name ]: color } ) }
					/>
				) ) }
			</div>
			<FontSetting
				label={ __( 'Text font', 'broadsheet' ) }
				value={ brand.bodyFont }
				url={ brand.bodyFontUrl }
				onChange={ ( bodyFont, bodyFontUrl ) => change( { bodyFont, bodyFontUrl } ) }
			/>
			<FontSetting
				label={ __( 'Heading font', 'broadsheet' ) }
				value={ brand.headingFont }
				url={ brand.headingFontUrl }
				onChange={ ( headingFont, headingFontUrl ) => change( { headingFont, headingFontUrl } ) }
			/>
			<Button
				variant="link"
				disabled={ Object.keys( brand ).every( ( name ) => name === 'scheme' ) }
				accessibleWhenDisabled
				onClick={ () => update( { brand: defined( { scheme: brand.scheme } ) } ) }
			>
				{ __( 'Reset to the theme’s styles', 'broadsheet' ) }
			</Button>
		</div>
	);
}
